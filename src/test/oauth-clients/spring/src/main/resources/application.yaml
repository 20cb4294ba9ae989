server.port: ${PORT}
server.address: 127.0.0.1
spring.security.oauth2:
  client:
    provider.latchkey.issuer-uri: ${ISSUER}
    registration:
      latchkey:
        client-id: ${CLIENT_ID}
        client-secret: ${CLIENT_SECRET}
        scope: openid,profile,email
      job:
        provider: latchkey
        client-id: ${CLIENT_ID}
        client-secret: ${CLIENT_SECRET}
        authorization-grant-type: client_credentials
        scope: orders:read
  resourceserver.jwt:
    issuer-uri: ${ISSUER}
    audiences: ${CLIENT_ID}
