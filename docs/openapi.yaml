---
openapi: 3.1.0
components:
  schemas:
    ActiveSession:
      type: object
      required:
      - id
      - user_id
      - email
      - device_type
      - device_name
      - ip_address
      - created_at
      - last_used_at
      - expires_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        user_id:
          $ref: "#/components/schemas/UUID"
        email:
          type: string
        device_type:
          type:
          - string
          - "null"
        device_name:
          type:
          - string
          - "null"
        ip_address:
          type:
          - string
          - "null"
        created_at:
          $ref: "#/components/schemas/Instant"
        last_used_at:
          $ref: "#/components/schemas/Instant"
        expires_at:
          $ref: "#/components/schemas/Instant"
    ActiveUser:
      type: object
      required:
      - id
      - email
      - username
      - full_name
      - roles
      - mfa_enabled
      - created_at
      - last_signin_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        email:
          type: string
        username:
          type:
          - string
          - "null"
        full_name:
          type:
          - string
          - "null"
        roles:
          type: array
          items:
            type: string
        mfa_enabled:
          type: boolean
        created_at:
          $ref: "#/components/schemas/Instant"
        last_signin_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
    AdminCreateOrganizationRequest:
      type: object
      additionalProperties: false
      description: The name is required.
      properties:
        name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        slug:
          type:
          - string
          - "null"
          description: "Up to 63 of a-z, 0-9 and hyphens between them. By default\
            \ it is made from the name."
        metadata:
          type:
          - object
          - "null"
          description: Any JSON object of up to 16 KiB. Replaced whole.
        owner_id:
          description: "Without one, invite an owner next."
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
    AdminDomainRequest:
      type: object
      required:
      - domain
      additionalProperties: false
      properties:
        domain:
          type: string
          description: Such as example.com. It stands for no subdomain.
        verified:
          type: boolean
          description: "Takes your word for it, in place of a TXT record."
    AllSessionsRevoked:
      type: object
      required:
      - revoked
      properties:
        revoked:
          type: integer
          format: int32
    ApiKey:
      type: object
      required:
      - id
      - name
      - prefix
      - permissions
      - created_by
      - created_at
      - expires_at
      - last_used_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        name:
          type: string
        prefix:
          type: string
          description: "The start of the key, to know it by."
        key:
          type: string
          description: Only in the reply that creates the key.
        permissions:
          type: array
          items:
            type: string
        created_by:
          $ref: "#/components/schemas/UUID"
        created_at:
          $ref: "#/components/schemas/Instant"
        expires_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
        last_used_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
    AssignRoleRequest:
      type: object
      required:
      - role_id
      additionalProperties: false
      properties:
        role_id:
          $ref: "#/components/schemas/UUID"
    AuthenticatorAnswer:
      type: object
      properties:
        clientDataJSON:
          type:
          - string
          - "null"
        attestationObject:
          type:
          - string
          - "null"
        authenticatorData:
          type:
          - string
          - "null"
        signature:
          type:
          - string
          - "null"
        userHandle:
          type:
          - string
          - "null"
        transports:
          type:
          - array
          - "null"
          items:
            type: string
    Availability:
      type: object
      required:
      - email_available
      - username_available
      properties:
        email_available:
          type:
          - boolean
          - "null"
        username_available:
          type:
          - boolean
          - "null"
    AvatarAddress:
      type: object
      required:
      - avatar_url
      properties:
        avatar_url:
          type:
          - string
          - "null"
    AvatarForm:
      type: object
      required:
      - image
      properties:
        image:
          type: string
          format: binary
          description: "JPEG, PNG or WebP, of up to 5 MB."
    BackupCodes:
      type: object
      required:
      - backup_codes
      properties:
        backup_codes:
          type: array
          items:
            type: string
    BanRequest:
      type: object
      additionalProperties: false
      properties:
        reason:
          type:
          - string
          - "null"
          description: Kept in the user's security log.
    ChallengeType:
      type: string
      enum:
      - email_verification
      - password_reset
      - magic_link
      - email_change
      - phone_verification
    Client:
      type: object
      required:
      - id
      - client_id
      - source
      - name
      - type
      - enabled
      - first_party
      - grant_types
      - scopes
      - redirect_uris
      - post_logout_redirect_uris
      - resources
      - backchannel_logout_uri
      - jwks
      - id_token_signed_response_alg
      - access_token_type
      - has_secret
      - previous_secret_expires_at
      - created_at
      - updated_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        client_id:
          type: string
        client_secret:
          type: string
          description: "Shown once, when it is made."
        source:
          $ref: "#/components/schemas/ClientSource"
        name:
          type: string
        type:
          $ref: "#/components/schemas/ClientType"
        enabled:
          type: boolean
        first_party:
          type: boolean
        grant_types:
          type: array
          items:
            type: string
        scopes:
          type: array
          items:
            type: string
        redirect_uris:
          type: array
          items:
            type: string
        post_logout_redirect_uris:
          type: array
          items:
            type: string
        resources:
          type: array
          items:
            type: string
        backchannel_logout_uri:
          type:
          - string
          - "null"
        jwks:
          type:
          - object
          - "null"
        id_token_signed_response_alg:
          type: string
          enum:
          - RS256
          - ES256
        access_token_type:
          type: string
          enum:
          - at+jwt
          - JWT
        has_secret:
          type: boolean
        previous_secret_expires_at:
          description: "Until then, the secret from before the last rotation works\
            \ too."
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
        created_at:
          $ref: "#/components/schemas/Instant"
        updated_at:
          $ref: "#/components/schemas/Instant"
    ClientFields:
      type: object
      additionalProperties: false
      properties:
        name:
          type:
          - string
          - "null"
          description: What people see on the consent page. A new client needs one.
        type:
          description: "Confidential by default. A public client, such as a mobile\
            \ app, keeps no secret. It cannot change."
          anyOf:
          - $ref: "#/components/schemas/ClientType"
          - type: "null"
        enabled:
          type:
          - boolean
          - "null"
        first_party:
          type:
          - boolean
          - "null"
          description: A first-party client skips the consent page.
        grant_types:
          type:
          - array
          - "null"
          items:
            type: string
          description: By default authorization_code and refresh_token. Also client_credentials
            and urn:ietf:params:oauth:grant-type:device_code.
        scopes:
          type:
          - array
          - "null"
          items:
            type: string
          description: What it may ask for. By default the standard scopes and offline_access.
        redirect_uris:
          type:
          - array
          - "null"
          items:
            type: string
        post_logout_redirect_uris:
          type:
          - array
          - "null"
          items:
            type: string
        resources:
          type:
          - array
          - "null"
          items:
            type: string
          description: "The APIs that it may ask tokens for, and whose tokens it may\
            \ introspect."
        backchannel_logout_uri:
          type:
          - string
          - "null"
        jwks:
          type:
          - object
          - "null"
          description: "Its public keys, for private_key_jwt. A client made with them\
            \ gets no secret."
        id_token_signed_response_alg:
          type:
          - string
          - "null"
          description: "RS256, the default, or ES256."
        access_token_type:
          type:
          - string
          - "null"
          description: "The typ of its access tokens: at+jwt, the default, or JWT."
    ClientRegistration:
      type: object
      required:
      - client_id
      - client_id_issued_at
      - client_name
      - token_endpoint_auth_method
      - grant_types
      - response_types
      - scope
      - redirect_uris
      - post_logout_redirect_uris
      - id_token_signed_response_alg
      properties:
        client_id:
          type: string
        client_id_issued_at:
          type: integer
          format: int64
        client_secret:
          type: string
        client_secret_expires_at:
          type: integer
          format: int64
          description: "0: it does not expire."
        client_name:
          type: string
        token_endpoint_auth_method:
          type: string
        grant_types:
          type: array
          items:
            type: string
        response_types:
          type: array
          items:
            type: string
        scope:
          type: string
        redirect_uris:
          type: array
          items:
            type: string
        post_logout_redirect_uris:
          type: array
          items:
            type: string
        backchannel_logout_uri:
          type: string
        jwks:
          type: object
        id_token_signed_response_alg:
          type: string
    ClientSource:
      type: string
      enum:
      - api
      - file
      - registered
      - document
    ClientType:
      type: string
      enum:
      - confidential
      - public
    ConfirmedRequest:
      type: object
      additionalProperties: false
      properties:
        password:
          type:
          - string
          - "null"
          description: An account with no password needs instead a session opened
            in the last 10 minutes.
    Connection:
      type: object
      required:
      - id
      - provider
      - subject
      - email
      - created_at
      - last_used_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        provider:
          $ref: "#/components/schemas/ProviderName"
        subject:
          type: string
        email:
          type:
          - string
          - "null"
        created_at:
          $ref: "#/components/schemas/Instant"
        last_used_at:
          $ref: "#/components/schemas/Instant"
    Consent:
      type: object
      required:
      - id
      - user_id
      - type
      - version
      - context
      - ip_address
      - user_agent
      - created_at
      - revoked_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        user_id:
          $ref: "#/components/schemas/UUID"
        type:
          type: string
        version:
          type: string
        context:
          type:
          - string
          - "null"
        ip_address:
          type:
          - string
          - "null"
        user_agent:
          type:
          - string
          - "null"
        created_at:
          $ref: "#/components/schemas/Instant"
        revoked_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
    ConsentRequest:
      type: object
      required:
      - type
      - version
      additionalProperties: false
      properties:
        type:
          type: string
          description: It must be 1 to 120 characters on one line.
        version:
          type: string
          description: It must be 1 to 120 characters on one line.
        context:
          type:
          - string
          - "null"
          description: It must be 1 to 500 characters on one line.
    CreateApiKeyRequest:
      type: object
      required:
      - name
      - permissions
      additionalProperties: false
      properties:
        name:
          type: string
          description: It must be 1 to 120 characters on one line.
        permissions:
          type: array
          maxItems: 100
          items:
            type: string
        expires_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
    CreateOrganizationRequest:
      type: object
      additionalProperties: false
      description: The name is required.
      properties:
        name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        slug:
          type:
          - string
          - "null"
          description: "Up to 63 of a-z, 0-9 and hyphens between them. By default\
            \ it is made from the name."
        metadata:
          type:
          - object
          - "null"
          description: Any JSON object of up to 16 KiB. Replaced whole.
    CreateRoleRequest:
      type: object
      required:
      - name
      additionalProperties: false
      properties:
        name:
          type: string
          description: It must be 1 to 120 characters on one line.
        description:
          type:
          - string
          - "null"
          description: It must be 1 to 500 characters on one line.
        permissions:
          type:
          - array
          - "null"
          maxItems: 100
          items:
            type: string
    CreateSystemUserRequest:
      type: object
      required:
      - email
      additionalProperties: false
      properties:
        email:
          type: string
          description: It must be an email address such as ada@example.com.
    CreateUserRequest:
      type: object
      required:
      - email
      additionalProperties: false
      description: "By default the account is active and verified, with the role user."
      properties:
        full_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        first_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        last_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        phone:
          type:
          - string
          - "null"
          description: "It must be a phone number with its country code, such as +1\
            \ 415 555 2671."
        date_of_birth:
          type:
          - string
          - "null"
          description: "It must be a real date since 1900 and not in the future, written\
            \ YYYY-MM-DD."
        gender:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        location:
          description: Replaced whole.
          anyOf:
          - $ref: "#/components/schemas/Place"
          - type: "null"
        language:
          type:
          - string
          - "null"
          description: It must be a BCP 47 language tag such as en or pt-BR.
        timezone:
          type:
          - string
          - "null"
          description: It must be an IANA time zone such as Europe/Lisbon.
        metadata:
          type:
          - object
          - "null"
          description: Any JSON object of up to 16 KiB. Replaced whole.
        username:
          type:
          - string
          - "null"
          description: "It must be 3 to 32 of a-z, 0-9, dot, underscore and hyphen."
        status:
          description: Any but deleted.
          anyOf:
          - $ref: "#/components/schemas/UserStatus"
          - type: "null"
        is_email_verified:
          type:
          - boolean
          - "null"
        is_phone_verified:
          type:
          - boolean
          - "null"
        roles:
          type:
          - array
          - "null"
          maxItems: 50
          items:
            type: string
          description: The names of all the roles that the user is to hold.
        app_metadata:
          type:
          - object
          - "null"
          description: "Any JSON object of up to 16 KiB, which the user can read and\
            \ not change. Replaced whole."
        email:
          type: string
          description: It must be an email address such as ada@example.com.
        password:
          type:
          - string
          - "null"
          description: "Without one, the user is mailed a link to choose it."
    DailyActivity:
      type: object
      required:
      - date
      - signups
      - signins
      - failed_signins
      properties:
        date:
          $ref: "#/components/schemas/LocalDate"
        signups:
          type: integer
          format: int64
        signins:
          type: integer
          format: int64
        failed_signins:
          type: integer
          format: int64
    DataExport:
      type: object
      required:
      - exported_at
      - user
      - security_logs
      - login_history
      additionalProperties: true
      description: "Each feature adds a list of its own, such as sessions, devices,\
        \ consents and avatars."
      properties:
        exported_at:
          $ref: "#/components/schemas/Instant"
        user:
          $ref: "#/components/schemas/User"
        security_logs:
          type: array
          items:
            $ref: "#/components/schemas/SecurityLogEntry"
        login_history:
          type: array
          items:
            $ref: "#/components/schemas/LoginAttempt"
    DeactivateRequest:
      type: object
      additionalProperties: false
      properties:
        password:
          type:
          - string
          - "null"
        reason:
          type:
          - string
          - "null"
          description: It must be 1 to 500 characters on one line.
    DeleteAccountRequest:
      type: object
      required:
      - confirmation
      additionalProperties: false
      properties:
        password:
          type:
          - string
          - "null"
        confirmation:
          type: string
          pattern: DELETE
    DeliveryChannel:
      type: object
      required:
      - channel
      - pending
      - retrying
      - failed
      - oldest_pending_at
      properties:
        channel:
          type: string
        pending:
          type: integer
          format: int64
        retrying:
          type: integer
          format: int64
          description: Those of the pending ones that have failed at least once.
        failed:
          type: integer
          format: int64
        oldest_pending_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
    DeviceAuthorization:
      type: object
      required:
      - device_code
      - user_code
      - verification_uri
      - verification_uri_complete
      - expires_in
      - interval
      properties:
        device_code:
          type: string
        user_code:
          type: string
        verification_uri:
          type: string
        verification_uri_complete:
          type: string
        expires_in:
          type: integer
          format: int64
        interval:
          type: integer
          format: int32
    Domain:
      type: object
      required:
      - id
      - domain
      - verified
      - txt_name
      - txt_value
      - verified_at
      - created_at
      description: "To verify it, add a TXT record with this name and value."
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        domain:
          type: string
        verified:
          type: boolean
        txt_name:
          type: string
        txt_value:
          type: string
        verified_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
        created_at:
          $ref: "#/components/schemas/Instant"
    DomainRequest:
      type: object
      required:
      - domain
      additionalProperties: false
      properties:
        domain:
          type: string
          description: Such as example.com. It stands for no subdomain.
    EmailChangeRequest:
      type: object
      required:
      - new_email
      additionalProperties: false
      properties:
        new_email:
          type: string
          description: It must be an email address such as ada@example.com.
        password:
          type:
          - string
          - "null"
    EnableMfaRequest:
      type: object
      required:
      - code
      additionalProperties: false
      properties:
        code:
          type: string
          description: It must be the code that you were given.
    EndedSessions:
      type: object
      required:
      - ended
      properties:
        ended:
          type: integer
          format: int32
    EnvelopeApiKeyView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/ApiKey"
        message:
          type: string
    EnvelopeAvailability:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Availability"
        message:
          type: string
    EnvelopeAvatarAddress:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/AvatarAddress"
        message:
          type: string
    EnvelopeBackupCodes:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/BackupCodes"
        message:
          type: string
    EnvelopeClientView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Client"
        message:
          type: string
    EnvelopeComplete:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/SigninComplete"
        message:
          type: string
    EnvelopeConsentView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Consent"
        message:
          type: string
    EnvelopeCreationOptions:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/PasskeyCreationOptions"
        message:
          type: string
    EnvelopeDataExport:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/DataExport"
        message:
          type: string
    EnvelopeDomainView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Domain"
        message:
          type: string
    EnvelopeEndedSessions:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/EndedSessions"
        message:
          type: string
    EnvelopeEnrolment:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/MfaEnrolment"
        message:
          type: string
    EnvelopeImportReport:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/ImportReport"
        message:
          type: string
    EnvelopeIntrospection:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Introspection"
        message:
          type: string
    EnvelopeInvitationView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Invitation"
        message:
          type: string
    EnvelopeLinkStart:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/LinkStart"
        message:
          type: string
    EnvelopeListLocationSuggestion:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/LocationSuggestion"
        message:
          type: string
    EnvelopeListProviderView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Provider"
        message:
          type: string
    EnvelopeLocationView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Location"
        message:
          type: string
    EnvelopeMaintenanceRun:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/MaintenanceRun"
        message:
          type: string
    EnvelopeMaintenanceStatus:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/MaintenanceStatus"
        message:
          type: string
    EnvelopeMemberView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Member"
        message:
          type: string
    EnvelopeOnward:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/OAuthRequestDecided"
        message:
          type: string
    EnvelopeOrganizationView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Organization"
        message:
          type: string
    EnvelopePasskeyView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Passkey"
        message:
          type: string
    EnvelopeProgress:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/MasterKey"
        message:
          type: string
    EnvelopeRequestOptions:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/PasskeyRequestOptions"
        message:
          type: string
    EnvelopeRequestView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/OAuthRequest"
        message:
          type: string
    EnvelopeResetTokenCheck:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/ResetTokenCheck"
        message:
          type: string
    EnvelopeRevokedCodesAndLinks:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/RevokedCodesAndLinks"
        message:
          type: string
    EnvelopeRevokedConsents:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/RevokedConsents"
        message:
          type: string
    EnvelopeRevokedSessions:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/AllSessionsRevoked"
        message:
          type: string
    EnvelopeRoleView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Role"
        message:
          type: string
    EnvelopeScimGroupView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/ScimGroup"
        message:
          type: string
    EnvelopeScimTokenView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/ScimToken"
        message:
          type: string
    EnvelopeSessionView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Session"
        message:
          type: string
    EnvelopeSigninResult:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/SigninResult"
        message:
          type: string
    EnvelopeSigningKeyView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/SigningKey"
        message:
          type: string
    EnvelopeSignupResult:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/SignupResult"
        message:
          type: string
    EnvelopeSsoTrial:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/SsoTrial"
        message:
          type: string
    EnvelopeSsoView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/SsoConnection"
        message:
          type: string
    EnvelopeStats:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Stats"
        message:
          type: string
    EnvelopeSwitchedToken:
      type: object
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/SwitchedToken"
        message:
          type: string
    EnvelopeSystemUserView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/SystemUser"
        message:
          type: string
    EnvelopeUserView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/User"
        message:
          type: string
    EnvelopeVerdict:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/SystemAuditVerdict"
        message:
          type: string
    EnvelopeVerificationTokenView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/VerificationToken"
        message:
          type: string
    EnvelopeVoid:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          type: "null"
        message:
          type: string
    EnvelopeWebhookView:
      type: object
      required:
      - success
      - data
      properties:
        success:
          type: boolean
        data:
          $ref: "#/components/schemas/Webhook"
        message:
          type: string
    ExchangeRequest:
      type: object
      required:
      - code
      additionalProperties: false
      properties:
        remember_me:
          type: boolean
        device_id:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_type:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_token:
          type:
          - string
          - "null"
          description: From an earlier sign-in on this device. One that is unknown
            is ignored.
        require_mfa:
          type: boolean
          description: Ask for the second factor even on a trusted device.
        code:
          type: string
          description: It must be the token that you were given.
        code_verifier:
          type:
          - string
          - "null"
          description: Required if the flow was started with a code_challenge.
    FailedDelivery:
      type: object
      required:
      - id
      - channel
      - user_id
      - attempts
      - error
      - failed_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        channel:
          type: string
        user_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        attempts:
          type: integer
          format: int64
        error:
          type:
          - string
          - "null"
        failed_at:
          $ref: "#/components/schemas/Instant"
    FailedLogin:
      type: object
      required:
      - id
      - user_id
      - identifier
      - method
      - failure_reason
      - ip_address
      - user_agent
      - created_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        user_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        identifier:
          type:
          - string
          - "null"
        method:
          type: string
        failure_reason:
          type:
          - string
          - "null"
        ip_address:
          type:
          - string
          - "null"
        user_agent:
          type:
          - string
          - "null"
        created_at:
          $ref: "#/components/schemas/Instant"
    FailingDelivery:
      type: object
      required:
      - id
      - channel
      - user_id
      - attempts
      - error
      - next_attempt_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        channel:
          type: string
        user_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        attempts:
          type: integer
          format: int64
        error:
          type: string
        next_attempt_at:
          $ref: "#/components/schemas/Instant"
    Grant:
      type: object
      required:
      - id
      - client_id
      - name
      - first_party
      - scopes
      - resources
      - created_at
      - last_used_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
          type: string
          description: The client's id. It also serves in place of client_id in a
            path.
        client_id:
          type: string
        name:
          type: string
        first_party:
          type: boolean
        scopes:
          type: array
          items:
            type: string
        resources:
          type: array
          items:
            type: string
        created_at:
          $ref: "#/components/schemas/Instant"
        last_used_at:
          description: When it last got tokens. Null if it holds none now.
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
    GroupRoleRequest:
      type: object
      required:
      - role
      additionalProperties: false
      properties:
        role:
          type:
          - string
          - "null"
          description: Null for none.
    Health:
      type: object
      required:
      - status
      - uptime
      properties:
        status:
          type: string
        uptime:
          type: integer
          format: int64
          description: In seconds.
    ImportReport:
      type: object
      required:
      - id
      - status
      - dry_run
      - created
      - skipped
      - failed
      - bytes_read
      - bytes_total
      - errors
      - errors_truncated
      - warnings
      - source
      - ignored_fields
      - row_warnings
      - row_warnings_truncated
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        status:
          $ref: "#/components/schemas/ImportStatus"
        dry_run:
          type: boolean
          description: In a dry run the counts say what would happen.
        created:
          type: integer
          format: int64
        skipped:
          type: integer
          format: int64
        failed:
          type: integer
          format: int64
        bytes_read:
          type: integer
          format: int64
        bytes_total:
          type:
          - integer
          - "null"
          format: int64
        errors:
          type: array
          items:
            $ref: "#/components/schemas/ImportRowError"
          description: "The first 1,000, once the import has ended."
        errors_truncated:
          type: boolean
        warnings:
          type: array
          items:
            type: string
        source:
          type:
          - string
          - "null"
          description: "The system that wrote the file, or plain. Null until the first\
            \ rows are read."
        ignored_fields:
          type: array
          items:
            type: string
          description: "The first 200 fields, columns, tables and sheets that held\
            \ a value and were not used."
        row_warnings:
          type: array
          items:
            $ref: "#/components/schemas/ImportRowWarning"
          description: "Who loses what: up to 10,000, second factors before the rest,\
            \ once the import has ended."
        row_warnings_truncated:
          type: boolean
    ImportRowError:
      type: object
      required:
      - row
      - field
      - message
      properties:
        row:
          type: integer
          format: int64
        field:
          type: string
        message:
          type: string
    ImportRowWarning:
      type: object
      required:
      - row
      - field
      - message
      properties:
        row:
          type: integer
          format: int64
        field:
          type: string
        message:
          type: string
    ImportStatus:
      type: string
      enum:
      - running
      - finished
      - stopped
    Instant:
      type: string
      format: date-time
      examples:
      - 2022-03-10T16:15:50Z
    Introspection:
      type: object
      description: "The email, groups and permissions are the user's present ones,\
        \ which may differ from the token's. So are the role and permissions in the\
        \ token's organisation, while they belong to it."
      properties:
        active:
          type: boolean
        iss:
          type: string
        aud:
          type: string
        sub:
          $ref: "#/components/schemas/UUID"
        sid:
          $ref: "#/components/schemas/UUID"
        email:
          type: string
        groups:
          type: array
          items:
            type: string
        permissions:
          type: array
          items:
            type: string
        amr:
          type: array
          items:
            type: string
        iat:
          type: integer
          format: int64
        exp:
          type: integer
          format: int64
        jti:
          type: string
        org_id:
          $ref: "#/components/schemas/UUID"
        org_slug:
          type: string
        org_role:
          type: string
        org_permissions:
          type: array
          items:
            type: string
        app_metadata:
          type: object
    IntrospectionRequest:
      type: object
      required:
      - token
      additionalProperties: false
      properties:
        token:
          type: string
    Invitation:
      type: object
      required:
      - id
      - organization_id
      - organization_name
      - email
      - role
      - invited_by
      - created_at
      - expires_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        organization_id:
          $ref: "#/components/schemas/UUID"
        organization_name:
          type: string
        email:
          type: string
        role:
          type: string
        invited_by:
          type:
          - string
          - "null"
          description: The sender's address. Null if staff sent it.
        created_at:
          $ref: "#/components/schemas/Instant"
        expires_at:
          $ref: "#/components/schemas/Instant"
    InvitationAnswer:
      type: object
      additionalProperties: false
      description: "Give either the token from the mail, or the invitation's id."
      properties:
        token:
          type:
          - string
          - "null"
          description: It must be the token that you were given.
        id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
    InvitationRequest:
      type: object
      required:
      - email
      additionalProperties: false
      properties:
        email:
          type: string
          description: It must be an email address such as ada@example.com.
        role:
          type:
          - string
          - "null"
          description: By default member.
    IssuableType:
      type: string
      enum:
      - email_verification
      - magic_link
    IssueTokenRequest:
      type: object
      required:
      - user_id
      - type
      additionalProperties: false
      properties:
        user_id:
          $ref: "#/components/schemas/UUID"
        type:
          $ref: "#/components/schemas/IssuableType"
    IssuedTokens:
      type: object
      required:
      - access_token
      - token_type
      - expires_in
      properties:
        access_token:
          type: string
        token_type:
          type: string
        expires_in:
          type: integer
          format: int64
        scope:
          type: string
        refresh_token:
          type: string
        id_token:
          type: string
    Jwk:
      type: object
      required:
      - kty
      - crv
      - use
      - alg
      - kid
      - x
      - "y"
      properties:
        kty:
          type: string
        crv:
          type: string
        use:
          type: string
        alg:
          type: string
        kid:
          type: string
        x:
          type: string
        "y":
          type: string
    Jwks:
      type: object
      required:
      - keys
      properties:
        keys:
          type: array
          items:
            $ref: "#/components/schemas/Jwk"
    LinkRequest:
      type: object
      additionalProperties: false
      properties:
        password:
          type:
          - string
          - "null"
        redirect_uri:
          type:
          - string
          - "null"
        id_token:
          type:
          - string
          - "null"
        access_token:
          type:
          - string
          - "null"
          description: It must be the token that you were given.
        authorization_code:
          type:
          - string
          - "null"
          description: "Only for Apple, beside id_token. It lets the app's access\
            \ be revoked when the account is deleted."
        nonce:
          type:
          - string
          - "null"
    LinkStart:
      type: object
      required:
      - authorization_url
      properties:
        authorization_url:
          type:
          - string
          - "null"
    LocalDate:
      type: string
      format: date
      examples:
      - 2022-03-10
    Location:
      type: object
      required:
      - id
      - description
      - city
      - state
      - country
      - country_code
      properties:
        id:
          type: string
        description:
          type: string
        city:
          type:
          - string
          - "null"
        state:
          type:
          - string
          - "null"
        country:
          type:
          - string
          - "null"
        country_code:
          type:
          - string
          - "null"
    LocationSuggestion:
      type: object
      required:
      - id
      - name
      - description
      properties:
        id:
          type: string
        name:
          type: string
        description:
          type: string
    LockRequest:
      type: object
      required:
      - until
      additionalProperties: false
      properties:
        until:
          $ref: "#/components/schemas/Instant"
    LockSystemUserRequest:
      type: object
      additionalProperties: false
      properties:
        until:
          description: "Without it, until the user is unlocked."
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
    LoginAttempt:
      type: object
      required:
      - id
      - user_id
      - identifier
      - method
      - success
      - failure_reason
      - ip_address
      - user_agent
      - created_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        user_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        identifier:
          type:
          - string
          - "null"
        method:
          type: string
        success:
          type: boolean
        failure_reason:
          type:
          - string
          - "null"
        ip_address:
          type:
          - string
          - "null"
        user_agent:
          type:
          - string
          - "null"
        created_at:
          $ref: "#/components/schemas/Instant"
    MagicLinkSignin:
      type: object
      additionalProperties: false
      description: "Give either token, or email and code."
      properties:
        remember_me:
          type: boolean
        device_id:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_type:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_token:
          type:
          - string
          - "null"
          description: From an earlier sign-in on this device. One that is unknown
            is ignored.
        require_mfa:
          type: boolean
          description: Ask for the second factor even on a trusted device.
        token:
          type:
          - string
          - "null"
          description: It must be the token that you were given.
        email:
          type:
          - string
          - "null"
          description: It must be an email address such as ada@example.com.
        code:
          type:
          - string
          - "null"
          description: It must be the code that you were given.
    MailRequest:
      type: object
      required:
      - email
      additionalProperties: false
      properties:
        email:
          type: string
          description: It must be an email address such as ada@example.com.
        captcha_token:
          type:
          - string
          - "null"
          description: The Turnstile widget's token. Required where Turnstile is set
            up.
    MaintenanceRun:
      type: object
      required:
      - id
      - trigger
      - status
      - removed
      - error
      - started_at
      - finished_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        trigger:
          type: string
          enum:
          - schedule
          - manual
        status:
          type: string
          enum:
          - running
          - succeeded
          - failed
        removed:
          type: object
          description: "How many rows went, by table."
        error:
          type:
          - string
          - "null"
        started_at:
          $ref: "#/components/schemas/Instant"
        finished_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
    MaintenanceStatus:
      type: object
      required:
      - last_runs
      - outbox_depth
      - failed_deliveries
      - deliveries
      - recent_failures
      - failing
      properties:
        last_runs:
          type: array
          items:
            $ref: "#/components/schemas/MaintenanceRun"
        outbox_depth:
          type: integer
          format: int64
        failed_deliveries:
          type: integer
          format: int64
        deliveries:
          type: array
          items:
            $ref: "#/components/schemas/DeliveryChannel"
        recent_failures:
          type: array
          items:
            $ref: "#/components/schemas/FailedDelivery"
        failing:
          type: array
          items:
            $ref: "#/components/schemas/FailingDelivery"
          description: The oldest of the messages that are still being retried.
    MasterKey:
      type: object
      required:
      - version
      - remaining
      properties:
        version:
          type: integer
          format: int32
        remaining:
          type: integer
          format: int64
          description: The rows that are still under an older key.
    Member:
      type: object
      required:
      - user_id
      - email
      - full_name
      - avatar_url
      - role
      - created_at
      properties:
        user_id:
          $ref: "#/components/schemas/UUID"
        email:
          type: string
        full_name:
          type:
          - string
          - "null"
        avatar_url:
          type:
          - string
          - "null"
        role:
          type: string
        created_at:
          $ref: "#/components/schemas/Instant"
    MemberRoleRequest:
      type: object
      required:
      - role
      additionalProperties: false
      properties:
        role:
          type: string
          description: It must be 1 to 120 characters on one line.
    MfaEnrolment:
      type: object
      required:
      - secret
      - otpauth_uri
      - qr_code
      properties:
        secret:
          type: string
        otpauth_uri:
          type: string
        qr_code:
          type: string
          description: An SVG image as a data URI.
    NewMemberRequest:
      type: object
      required:
      - user_id
      additionalProperties: false
      properties:
        user_id:
          $ref: "#/components/schemas/UUID"
        role:
          type:
          - string
          - "null"
          description: By default member.
    NewPasskeyRequest:
      type: object
      required:
      - response
      description: "The toJSON() of what navigator.credentials.create gave, and a\
        \ name if you like."
      properties:
        response:
          $ref: "#/components/schemas/AuthenticatorAnswer"
        name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
    NewWebhook:
      type: object
      required:
      - url
      - events
      additionalProperties: false
      properties:
        url:
          type: string
        events:
          type: array
          items:
            type: string
          description: "Types such as user.created, or * for all."
    OAuthRequest:
      type: object
      required:
      - id
      - client
      - scopes
      - resources
      - fresh_signin_required
      - signed_in_after
      - consent_required
      - redirect_host
      - user_code
      - login_hint
      - ui_locales
      - expires_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        client:
          $ref: "#/components/schemas/OAuthRequestClient"
        scopes:
          type: array
          items:
            type: string
        resources:
          type: array
          items:
            type: string
        fresh_signin_required:
          type: boolean
          description: "Whether the client limits the age of the sign-in. If so, see\
            \ signed_in_after."
        signed_in_after:
          description: Only a session that was opened after this may approve.
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
        consent_required:
          type: boolean
          description: "If false, approve without asking once the person is signed\
            \ in."
        redirect_host:
          type:
          - string
          - "null"
          description: Where the person will be sent. Show it when you ask.
        user_code:
          type:
          - string
          - "null"
          description: "For a device: the code that it shows. Show it when you ask."
        login_hint:
          type:
          - string
          - "null"
        ui_locales:
          type:
          - string
          - "null"
        expires_at:
          $ref: "#/components/schemas/Instant"
    OAuthRequestClient:
      type: object
      required:
      - client_id
      - name
      - first_party
      - self_registered
      properties:
        client_id:
          type: string
        name:
          type: string
        first_party:
          type: boolean
        self_registered:
          type: boolean
          description: "If so, nobody has checked its name."
    OAuthRequestDecided:
      type: object
      required:
      - redirect_to
      properties:
        redirect_to:
          type: string
          description: Send the browser here. It works only in the one that began
            the request.
    Organization:
      type: object
      required:
      - id
      - name
      - slug
      - metadata
      - member_count
      - has_owner
      - role
      - created_at
      - updated_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        name:
          type: string
        slug:
          type: string
        metadata:
          type: object
        member_count:
          type: integer
          format: int64
        has_owner:
          type: boolean
        role:
          type:
          - string
          - "null"
          description: The caller's. Null on admin routes.
        created_at:
          $ref: "#/components/schemas/Instant"
        updated_at:
          $ref: "#/components/schemas/Instant"
    OrganizationActorType:
      type: string
      enum:
      - user
      - staff
      - system
      - provider
      - directory
    OrganizationLogEntry:
      type: object
      required:
      - id
      - action
      - actor_type
      - actor_id
      - actor_email
      - user_id
      - email
      - details
      - created_at
      description: Ids and addresses are null for people whose accounts are deleted.
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        action:
          type: string
        actor_type:
          $ref: "#/components/schemas/OrganizationActorType"
        actor_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        actor_email:
          type:
          - string
          - "null"
        user_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        email:
          type:
          - string
          - "null"
        details:
          type: object
          additionalProperties:
            type: string
        created_at:
          $ref: "#/components/schemas/Instant"
    PageActiveSession:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/ActiveSession"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageActiveUser:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/ActiveUser"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageApiKeyView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/ApiKey"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageAuditEntry:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/SystemAuditEntry"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageClientView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Client"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageConnectedApp:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Grant"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageConnectionView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Connection"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageConsentView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Consent"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageDeliveryView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/WebhookDelivery"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageDomainView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Domain"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageFailedLogin:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/FailedLogin"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageInvitationView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Invitation"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageLoginAttempt:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/LoginAttempt"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageMemberView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Member"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageOrganizationLogEntry:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/OrganizationLogEntry"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageOrganizationView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Organization"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PagePasskeyView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Passkey"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageRoleView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Role"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageScimGroupView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/ScimGroup"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageScimTokenView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/ScimToken"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageSecurityLogEntry:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/SecurityLogEntry"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageSessionView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Session"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageSigningKeyView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/SigningKey"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageSystemUserView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/SystemUser"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageTrustedDevice:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/TrustedDevice"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageUserView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/User"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageVerificationTokenView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/VerificationToken"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PageWebhookView:
      type: object
      required:
      - success
      - data
      - meta
      properties:
        success:
          type: boolean
        data:
          type: array
          items:
            $ref: "#/components/schemas/Webhook"
        meta:
          $ref: "#/components/schemas/PaginationMeta"
    PaginationMeta:
      type: object
      properties:
        page:
          type: integer
          format: int32
        limit:
          type: integer
          format: int32
        total:
          type: integer
          format: int64
        next_cursor:
          type: string
    Passkey:
      type: object
      required:
      - id
      - name
      - credential_id
      - transports
      - is_backed_up
      - created_at
      - last_used_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        name:
          type: string
        credential_id:
          type: string
        transports:
          type: array
          items:
            type: string
        is_backed_up:
          type: boolean
        created_at:
          $ref: "#/components/schemas/Instant"
        last_used_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
    PasskeyCreationOptions:
      type: object
      required:
      - challenge
      - rp
      - user
      - pubKeyCredParams
      - excludeCredentials
      - authenticatorSelection
      - attestation
      - timeout
      properties:
        challenge:
          type: string
        rp:
          $ref: "#/components/schemas/PasskeyRelyingParty"
        user:
          $ref: "#/components/schemas/PasskeyOwner"
        pubKeyCredParams:
          type: array
          items:
            $ref: "#/components/schemas/PasskeyKeyType"
        excludeCredentials:
          type: array
          items:
            $ref: "#/components/schemas/PasskeyDescriptor"
        authenticatorSelection:
          $ref: "#/components/schemas/PasskeySelection"
        attestation:
          type: string
        timeout:
          type: integer
          format: int64
    PasskeyDescriptor:
      type: object
      required:
      - type
      - id
      - transports
      properties:
        type:
          type: string
        id:
          type: string
        transports:
          type: array
          items:
            type: string
    PasskeyKeyType:
      type: object
      required:
      - type
      - alg
      properties:
        type:
          type: string
        alg:
          type: integer
          format: int64
    PasskeyOwner:
      type: object
      required:
      - id
      - name
      - displayName
      properties:
        id:
          type: string
        name:
          type: string
        displayName:
          type: string
    PasskeyRelyingParty:
      type: object
      required:
      - id
      - name
      properties:
        id:
          type: string
        name:
          type: string
    PasskeyRequestOptions:
      type: object
      required:
      - challenge
      - rpId
      - userVerification
      - timeout
      properties:
        challenge:
          type: string
        rpId:
          type: string
        userVerification:
          type: string
        timeout:
          type: integer
          format: int64
    PasskeySelection:
      type: object
      required:
      - residentKey
      - requireResidentKey
      - userVerification
      properties:
        residentKey:
          type: string
        requireResidentKey:
          type: boolean
        userVerification:
          type: string
    PasskeySigninRequest:
      type: object
      required:
      - id
      - response
      description: "The toJSON() of what navigator.credentials.get gave, and the device\
        \ fields if you like."
      properties:
        remember_me:
          type: boolean
        device_id:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_type:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_token:
          type:
          - string
          - "null"
          description: From an earlier sign-in on this device. One that is unknown
            is ignored.
        require_mfa:
          type: boolean
          description: Ask for the second factor even on a trusted device.
        id:
          type: string
        response:
          $ref: "#/components/schemas/AuthenticatorAnswer"
    PasswordChangeRequest:
      type: object
      required:
      - new_password
      additionalProperties: false
      properties:
        current_password:
          type:
          - string
          - "null"
          description: An account with no password needs instead a session opened
            in the last 10 minutes.
        new_password:
          type: string
    PhoneRequest:
      type: object
      required:
      - phone
      additionalProperties: false
      properties:
        phone:
          type: string
          description: "It must be a phone number with its country code, such as +1\
            \ 415 555 2671."
    Place:
      type: object
      additionalProperties: false
      properties:
        city:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        state:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        country:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
    ProfileFields:
      type: object
      additionalProperties: false
      properties:
        full_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        first_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        last_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        phone:
          type:
          - string
          - "null"
          description: "It must be a phone number with its country code, such as +1\
            \ 415 555 2671."
        date_of_birth:
          type:
          - string
          - "null"
          description: "It must be a real date since 1900 and not in the future, written\
            \ YYYY-MM-DD."
        gender:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        location:
          description: Replaced whole.
          anyOf:
          - $ref: "#/components/schemas/Place"
          - type: "null"
        language:
          type:
          - string
          - "null"
          description: It must be a BCP 47 language tag such as en or pt-BR.
        timezone:
          type:
          - string
          - "null"
          description: It must be an IANA time zone such as Europe/Lisbon.
        metadata:
          type:
          - object
          - "null"
          description: Any JSON object of up to 16 KiB. Replaced whole.
    Provider:
      type: object
      required:
      - provider
      - name
      properties:
        provider:
          $ref: "#/components/schemas/ProviderName"
        name:
          type: string
    ProviderKeys:
      type: object
      required:
      - keys
      properties:
        keys:
          type: array
          items:
            type: object
            additionalProperties: {}
    ProviderMetadata:
      type: object
      required:
      - issuer
      - authorization_endpoint
      - token_endpoint
      - userinfo_endpoint
      - jwks_uri
      - introspection_endpoint
      - revocation_endpoint
      - end_session_endpoint
      - device_authorization_endpoint
      - scopes_supported
      - claims_supported
      - grant_types_supported
      - response_types_supported
      - response_modes_supported
      - subject_types_supported
      - prompt_values_supported
      - code_challenge_methods_supported
      - id_token_signing_alg_values_supported
      - token_endpoint_auth_methods_supported
      - token_endpoint_auth_signing_alg_values_supported
      - revocation_endpoint_auth_methods_supported
      - revocation_endpoint_auth_signing_alg_values_supported
      - introspection_endpoint_auth_methods_supported
      - introspection_endpoint_auth_signing_alg_values_supported
      - authorization_response_iss_parameter_supported
      - backchannel_logout_supported
      - backchannel_logout_session_supported
      - client_id_metadata_document_supported
      - claims_parameter_supported
      - request_parameter_supported
      - request_uri_parameter_supported
      properties:
        issuer:
          type: string
        authorization_endpoint:
          type: string
        token_endpoint:
          type: string
        userinfo_endpoint:
          type: string
        jwks_uri:
          type: string
        introspection_endpoint:
          type: string
        revocation_endpoint:
          type: string
        end_session_endpoint:
          type: string
        device_authorization_endpoint:
          type: string
        registration_endpoint:
          type: string
        scopes_supported:
          type: array
          items:
            type: string
        claims_supported:
          type: array
          items:
            type: string
        grant_types_supported:
          type: array
          items:
            type: string
        response_types_supported:
          type: array
          items:
            type: string
        response_modes_supported:
          type: array
          items:
            type: string
        subject_types_supported:
          type: array
          items:
            type: string
        prompt_values_supported:
          type: array
          items:
            type: string
        code_challenge_methods_supported:
          type: array
          items:
            type: string
        id_token_signing_alg_values_supported:
          type: array
          items:
            type: string
        token_endpoint_auth_methods_supported:
          type: array
          items:
            type: string
        token_endpoint_auth_signing_alg_values_supported:
          type: array
          items:
            type: string
        revocation_endpoint_auth_methods_supported:
          type: array
          items:
            type: string
        revocation_endpoint_auth_signing_alg_values_supported:
          type: array
          items:
            type: string
        introspection_endpoint_auth_methods_supported:
          type: array
          items:
            type: string
        introspection_endpoint_auth_signing_alg_values_supported:
          type: array
          items:
            type: string
        authorization_response_iss_parameter_supported:
          type: boolean
        backchannel_logout_supported:
          type: boolean
        backchannel_logout_session_supported:
          type: boolean
        client_id_metadata_document_supported:
          type: boolean
        claims_parameter_supported:
          type: boolean
        request_parameter_supported:
          type: boolean
        request_uri_parameter_supported:
          type: boolean
    ProviderName:
      type: string
      enum:
      - google
      - github
      - facebook
      - apple
      - oidc
    ReactivateRequest:
      type: object
      additionalProperties: false
      description: "Give email and password, the token of a magic link, or email and\
        \ that link's code."
      properties:
        remember_me:
          type: boolean
        device_id:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_type:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_token:
          type:
          - string
          - "null"
          description: From an earlier sign-in on this device. One that is unknown
            is ignored.
        require_mfa:
          type: boolean
          description: Ask for the second factor even on a trusted device.
        email:
          type:
          - string
          - "null"
          description: It must be an email address such as ada@example.com.
        password:
          type:
          - string
          - "null"
        token:
          type:
          - string
          - "null"
          description: It must be the token that you were given.
        code:
          type:
          - string
          - "null"
          description: It must be the code that you were given.
    RefreshRequest:
      type: object
      additionalProperties: false
      properties:
        refresh_token:
          type:
          - string
          - "null"
          description: "Required, except in cookie mode."
    ResetPasswordRequest:
      type: object
      required:
      - token
      - new_password
      additionalProperties: false
      properties:
        token:
          type: string
          description: It must be the token that you were given.
        new_password:
          type: string
    ResetTokenCheck:
      type: object
      required:
      - valid
      properties:
        valid:
          type: boolean
    ResetTokenRequest:
      type: object
      required:
      - token
      additionalProperties: false
      properties:
        token:
          type: string
          description: It must be the token that you were given.
    RevokeAllRequest:
      type: object
      required:
      - confirmation
      additionalProperties: false
      properties:
        confirmation:
          type: string
          enum:
          - REVOKE
    RevokeConsentRequest:
      type: object
      required:
      - user_id
      - version
      additionalProperties: false
      properties:
        user_id:
          $ref: "#/components/schemas/UUID"
        version:
          type: string
          description: It must be 1 to 120 characters on one line.
        type:
          type:
          - string
          - "null"
          description: "Without it, every type in this version."
    RevokedCodesAndLinks:
      type: object
      required:
      - revoked
      properties:
        revoked:
          type: integer
          format: int32
    RevokedConsents:
      type: object
      required:
      - revoked
      properties:
        revoked:
          type: integer
          format: int32
    Role:
      type: object
      required:
      - id
      - name
      - description
      - permissions
      - is_built_in
      - created_at
      - updated_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        name:
          type: string
        description:
          type:
          - string
          - "null"
        permissions:
          type: array
          items:
            type: string
        is_built_in:
          type: boolean
        created_at:
          $ref: "#/components/schemas/Instant"
        updated_at:
          $ref: "#/components/schemas/Instant"
    RotateSecretRequest:
      type: object
      additionalProperties: false
      properties:
        grace:
          description: "How long the old secret still works: seconds, or a duration\
            \ such as 15m. By default 24h."
    ScimGroup:
      type: object
      required:
      - id
      - display_name
      - external_id
      - role
      - member_count
      - created_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        display_name:
          type: string
        external_id:
          type:
          - string
          - "null"
        role:
          type:
          - string
          - "null"
          description: The role that its members get.
        member_count:
          type: integer
          format: int64
        created_at:
          $ref: "#/components/schemas/Instant"
    ScimToken:
      type: object
      required:
      - id
      - name
      - role
      - created_at
      - last_used_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        name:
          type: string
        role:
          type:
          - string
          - "null"
          description: "The role of its maker, beyond which it changes nothing. Null\
            \ if staff made it, or the role is deleted."
        token:
          type: string
          description: Only in the reply that creates it.
        created_at:
          $ref: "#/components/schemas/Instant"
        last_used_at:
          description: To the minute.
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
    ScimTokenRequest:
      type: object
      additionalProperties: false
      properties:
        name:
          type:
          - string
          - "null"
          description: By default SCIM.
    SecondFactorRequest:
      type: object
      required:
      - mfa_token
      - code
      additionalProperties: false
      description: Device fields that are left out keep what the first step gave.
      properties:
        remember_me:
          type: boolean
        device_id:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_type:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_token:
          type:
          - string
          - "null"
          description: From an earlier sign-in on this device. One that is unknown
            is ignored.
        require_mfa:
          type: boolean
          description: Ask for the second factor even on a trusted device.
        mfa_token:
          type: string
          description: It must be the token that you were given.
        code:
          type: string
          description: "From the authenticator app, or a backup code."
        trust_device:
          type: boolean
          description: Let this device's device_token stand in for the second factor
            from now on.
    SecurityLogEntry:
      type: object
      required:
      - id
      - user_id
      - event_type
      - details
      - ip_address
      - user_agent
      - created_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        user_id:
          $ref: "#/components/schemas/UUID"
        event_type:
          type: string
        details:
          type: object
        ip_address:
          type:
          - string
          - "null"
        user_agent:
          type:
          - string
          - "null"
        created_at:
          $ref: "#/components/schemas/Instant"
    SentCodeRequest:
      type: object
      required:
      - code
      additionalProperties: false
      properties:
        code:
          type: string
          description: It must be the code that you were given.
    Session:
      type: object
      required:
      - id
      - device_id
      - device_type
      - device_name
      - ip_address
      - user_agent
      - location
      - is_current
      - organization_id
      - created_at
      - last_used_at
      - expires_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        device_id:
          type:
          - string
          - "null"
        device_type:
          type: string
        device_name:
          type: string
        ip_address:
          type:
          - string
          - "null"
        user_agent:
          type:
          - string
          - "null"
        location:
          anyOf:
          - $ref: "#/components/schemas/Place"
          - type: "null"
        is_current:
          type: boolean
        organization_id:
          description: The active organisation.
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        created_at:
          $ref: "#/components/schemas/Instant"
        last_used_at:
          $ref: "#/components/schemas/Instant"
        expires_at:
          $ref: "#/components/schemas/Instant"
    SigninComplete:
      type: object
      required:
      - mfa_required
      - token_type
      - expires_in
      - session
      - user
      - next_step
      properties:
        mfa_required:
          type: boolean
        access_token:
          type: string
        token_type:
          type: string
        expires_in:
          type: integer
          format: int64
        refresh_token:
          type: string
        device_token:
          type: string
          description: "From a sign-in, and not from a refresh. Send it with later\
            \ sign-ins."
        session:
          $ref: "#/components/schemas/Session"
        user:
          $ref: "#/components/schemas/User"
        next_step:
          type:
          - string
          - "null"
    SigninNeedsSecondFactor:
      type: object
      required:
      - mfa_required
      - mfa_token
      - methods
      properties:
        mfa_required:
          type: boolean
        mfa_token:
          type: string
        methods:
          type: array
          items:
            type: string
    SigninRequest:
      type: object
      required:
      - password
      additionalProperties: false
      description: Give either email or username.
      properties:
        remember_me:
          type: boolean
        device_id:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_type:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_token:
          type:
          - string
          - "null"
          description: From an earlier sign-in on this device. One that is unknown
            is ignored.
        require_mfa:
          type: boolean
          description: Ask for the second factor even on a trusted device.
        email:
          type:
          - string
          - "null"
          description: It must be an email address such as ada@example.com.
        username:
          type:
          - string
          - "null"
          description: "It must be 3 to 32 of a-z, 0-9, dot, underscore and hyphen."
        password:
          type: string
          minLength: 1
    SigninResult:
      type: object
      oneOf:
      - $ref: "#/components/schemas/SigninComplete"
      - $ref: "#/components/schemas/SigninNeedsSecondFactor"
    SigningKey:
      type: object
      required:
      - id
      - algorithm
      - status
      - created_at
      - signs_from
      - published_until
      properties:
        id:
          $ref: "#/components/schemas/UUID"
          type: string
          description: The kid of the tokens that it signs.
        algorithm:
          type: string
        status:
          type: string
          enum:
          - pending
          - signing
          - retiring
          - retired
          - revoked
        created_at:
          $ref: "#/components/schemas/Instant"
        signs_from:
          $ref: "#/components/schemas/Instant"
        published_until:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
    SignupRequest:
      type: object
      required:
      - email
      - password
      additionalProperties: false
      properties:
        full_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        first_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        last_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        phone:
          type:
          - string
          - "null"
          description: "It must be a phone number with its country code, such as +1\
            \ 415 555 2671."
        date_of_birth:
          type:
          - string
          - "null"
          description: "It must be a real date since 1900 and not in the future, written\
            \ YYYY-MM-DD."
        gender:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        location:
          description: Replaced whole.
          anyOf:
          - $ref: "#/components/schemas/Place"
          - type: "null"
        language:
          type:
          - string
          - "null"
          description: It must be a BCP 47 language tag such as en or pt-BR.
        timezone:
          type:
          - string
          - "null"
          description: It must be an IANA time zone such as Europe/Lisbon.
        metadata:
          type:
          - object
          - "null"
          description: Any JSON object of up to 16 KiB. Replaced whole.
        email:
          type: string
          description: It must be an email address such as ada@example.com.
        password:
          type: string
        username:
          type:
          - string
          - "null"
          description: "It must be 3 to 32 of a-z, 0-9, dot, underscore and hyphen."
        consents:
          type:
          - array
          - "null"
          maxItems: 20
          items:
            $ref: "#/components/schemas/ConsentRequest"
        captcha_token:
          type:
          - string
          - "null"
          description: The Turnstile widget's token. Required where Turnstile is set
            up.
        invitation_token:
          type:
          - string
          - "null"
          description: "From an invitation to this address. The account is then verified,\
            \ and a member, at once."
    SignupResult:
      type: object
      required:
      - user
      - next_step
      properties:
        user:
          $ref: "#/components/schemas/User"
        next_step:
          type: string
    SsoConnection:
      type: object
      required:
      - protocol
      - issuer
      - client_id
      - has_client_secret
      - default_role
      - enforced
      - signs_in_owners
      - redirect_uri
      - last_signin_at
      - created_at
      properties:
        protocol:
          $ref: "#/components/schemas/SsoProtocol"
        issuer:
          type: string
        client_id:
          type: string
        has_client_secret:
          type: boolean
        default_role:
          type: string
        enforced:
          type: boolean
        signs_in_owners:
          type: boolean
        redirect_uri:
          type: string
          description: Register this at the provider.
        last_signin_at:
          description: Null until someone has signed in through it.
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
        created_at:
          $ref: "#/components/schemas/Instant"
    SsoProtocol:
      type: string
      enum:
      - oidc
    SsoRequest:
      type: object
      required:
      - issuer
      - client_id
      additionalProperties: false
      description: "A field that is left out is kept. Another issuer or client_id\
        \ makes a new connection, which inherits only default_role."
      properties:
        issuer:
          type: string
          description: It must be 1 to 500 characters on one line.
        client_id:
          type: string
          description: It must be 1 to 500 characters on one line.
        client_secret:
          type:
          - string
          - "null"
          maxLength: 2000
          description: "Left out, the present connection keeps its own, and a new\
            \ one has none."
        default_role:
          type:
          - string
          - "null"
          description: Of someone who joins by signing in. By default member.
        enforced:
          type:
          - boolean
          - "null"
          description: Closes the other ways in. It needs a sign-in through this connection
            first.
        signs_in_owners:
          type:
          - boolean
          - "null"
          description: Only an owner or staff may change it. A new connection has
            it if one of them makes it.
    SsoTrial:
      type: object
      required:
      - ok
      - problem
      properties:
        ok:
          type: boolean
        problem:
          type:
          - string
          - "null"
          description: "What is wrong, and what to do."
    Stats:
      type: object
      required:
      - users
      - active_sessions
      - daily
      - deliveries
      properties:
        users:
          $ref: "#/components/schemas/UserCounts"
        active_sessions:
          type: integer
          format: int64
        daily:
          type: array
          items:
            $ref: "#/components/schemas/DailyActivity"
          description: "One item for each day in UTC, oldest first, ending with today."
        deliveries:
          type: array
          items:
            $ref: "#/components/schemas/DeliveryChannel"
    SwitchOrganizationRequest:
      type: object
      additionalProperties: false
      properties:
        organization_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
    SwitchedToken:
      type: object
      properties:
        access_token:
          type: string
        token_type:
          type: string
        expires_in:
          type: integer
          format: int64
    SystemAuditEntry:
      type: object
      required:
      - id
      - sequence
      - actor_id
      - api_key_id
      - action
      - target_id
      - details
      - ip_address
      - user_agent
      - created_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        sequence:
          type: integer
          format: int64
        actor_id:
          $ref: "#/components/schemas/UUID"
          type: string
          description: "The user who acted, or who made the API key that did."
        api_key_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        action:
          type: string
        target_id:
          anyOf:
          - $ref: "#/components/schemas/UUID"
          - type: "null"
        details:
          type: object
        ip_address:
          type:
          - string
          - "null"
        user_agent:
          type:
          - string
          - "null"
        created_at:
          $ref: "#/components/schemas/Instant"
    SystemAuditVerdict:
      type: object
      required:
      - valid
      - head
      - checked
      properties:
        valid:
          type: boolean
        first_bad_id:
          $ref: "#/components/schemas/UUID"
          type: string
          description: "Absent if the chain is valid, or if only its newest entries\
            \ are missing."
        head:
          type:
          - string
          - "null"
          description: The hash of the newest entry.
        checked:
          type: integer
          format: int64
          description: How many entries were found sound.
    SystemUser:
      type: object
      required:
      - id
      - user_id
      - email
      - is_active
      - user
      - created_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        user_id:
          $ref: "#/components/schemas/UUID"
        email:
          type: string
        is_active:
          type: boolean
          description: False only in the reply that removes a platform admin.
        user:
          $ref: "#/components/schemas/User"
        created_at:
          $ref: "#/components/schemas/Instant"
    TokenSigninRequest:
      type: object
      required:
      - provider
      additionalProperties: false
      description: "GitHub takes access_token, Facebook either token, and the others\
        \ id_token."
      properties:
        remember_me:
          type: boolean
        device_id:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_type:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_token:
          type:
          - string
          - "null"
          description: From an earlier sign-in on this device. One that is unknown
            is ignored.
        require_mfa:
          type: boolean
          description: Ask for the second factor even on a trusted device.
        provider:
          $ref: "#/components/schemas/ProviderName"
        id_token:
          type:
          - string
          - "null"
        access_token:
          type:
          - string
          - "null"
          description: It must be the token that you were given.
        authorization_code:
          type:
          - string
          - "null"
          description: "Only for Apple, beside id_token. It lets the app's access\
            \ be revoked when the account is deleted."
        nonce:
          type:
          - string
          - "null"
          description: "Required if the ID token has one, except from Google. For\
            \ Apple, the value whose SHA-256 the app gave to Apple."
        full_name:
          type:
          - string
          - "null"
        first_name:
          type:
          - string
          - "null"
        last_name:
          type:
          - string
          - "null"
    TokenStatus:
      type: object
      additionalProperties: true
      description: "A scope may add claims, such as groups."
      properties:
        active:
          type: boolean
        iss:
          type: string
        sub:
          type: string
        aud:
          description: "One audience, or a list of several."
        client_id:
          type: string
        scope:
          type: string
        token_type:
          type: string
        iat:
          type: integer
          format: int64
        exp:
          type: integer
          format: int64
        jti:
          type: string
    TrustedDevice:
      type: object
      required:
      - id
      - name
      - ip_address
      - trusted_at
      - last_used_at
      - expires_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        name:
          type: string
        ip_address:
          type:
          - string
          - "null"
        trusted_at:
          $ref: "#/components/schemas/Instant"
        last_used_at:
          $ref: "#/components/schemas/Instant"
        expires_at:
          $ref: "#/components/schemas/Instant"
    UUID:
      type: string
      format: uuid
      pattern: "[a-fA-F0-9]{8}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{4}-[a-fA-F0-9]{12}"
    UpdateOrganizationRequest:
      type: object
      additionalProperties: false
      description: An absent field is kept.
      properties:
        name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        slug:
          type:
          - string
          - "null"
          description: "Up to 63 of a-z, 0-9 and hyphens between them. By default\
            \ it is made from the name."
        metadata:
          type:
          - object
          - "null"
          description: Any JSON object of up to 16 KiB. Replaced whole.
    UpdateRoleRequest:
      type: object
      additionalProperties: false
      description: An absent field is kept.
      properties:
        name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        description:
          type:
          - string
          - "null"
          description: It must be 1 to 500 characters on one line.
        permissions:
          type:
          - array
          - "null"
          maxItems: 100
          items:
            type: string
          description: Replaced whole.
    UpdateSystemUserRequest:
      type: object
      additionalProperties: false
      properties:
        full_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        first_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        last_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        phone:
          type:
          - string
          - "null"
          description: "It must be a phone number with its country code, such as +1\
            \ 415 555 2671."
        date_of_birth:
          type:
          - string
          - "null"
          description: "It must be a real date since 1900 and not in the future, written\
            \ YYYY-MM-DD."
        gender:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        location:
          description: Replaced whole.
          anyOf:
          - $ref: "#/components/schemas/Place"
          - type: "null"
        language:
          type:
          - string
          - "null"
          description: It must be a BCP 47 language tag such as en or pt-BR.
        timezone:
          type:
          - string
          - "null"
          description: It must be an IANA time zone such as Europe/Lisbon.
        metadata:
          type:
          - object
          - "null"
          description: Any JSON object of up to 16 KiB. Replaced whole.
        username:
          type:
          - string
          - "null"
          description: "It must be 3 to 32 of a-z, 0-9, dot, underscore and hyphen."
        status:
          description: Any but deleted.
          anyOf:
          - $ref: "#/components/schemas/UserStatus"
          - type: "null"
        is_email_verified:
          type:
          - boolean
          - "null"
        is_phone_verified:
          type:
          - boolean
          - "null"
        roles:
          type:
          - array
          - "null"
          maxItems: 50
          items:
            type: string
          description: The names of all the roles that the user is to hold.
        app_metadata:
          type:
          - object
          - "null"
          description: "Any JSON object of up to 16 KiB, which the user can read and\
            \ not change. Replaced whole."
        is_active:
          type:
          - boolean
          - "null"
          description: False ends the appointment. The user keeps their account and
            roles.
    UpdateUserRequest:
      type: object
      additionalProperties: false
      properties:
        full_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        first_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        last_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        phone:
          type:
          - string
          - "null"
          description: "It must be a phone number with its country code, such as +1\
            \ 415 555 2671."
        date_of_birth:
          type:
          - string
          - "null"
          description: "It must be a real date since 1900 and not in the future, written\
            \ YYYY-MM-DD."
        gender:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        location:
          description: Replaced whole.
          anyOf:
          - $ref: "#/components/schemas/Place"
          - type: "null"
        language:
          type:
          - string
          - "null"
          description: It must be a BCP 47 language tag such as en or pt-BR.
        timezone:
          type:
          - string
          - "null"
          description: It must be an IANA time zone such as Europe/Lisbon.
        metadata:
          type:
          - object
          - "null"
          description: Any JSON object of up to 16 KiB. Replaced whole.
        username:
          type:
          - string
          - "null"
          description: "It must be 3 to 32 of a-z, 0-9, dot, underscore and hyphen."
        status:
          description: Any but deleted.
          anyOf:
          - $ref: "#/components/schemas/UserStatus"
          - type: "null"
        is_email_verified:
          type:
          - boolean
          - "null"
        is_phone_verified:
          type:
          - boolean
          - "null"
        roles:
          type:
          - array
          - "null"
          maxItems: 50
          items:
            type: string
          description: The names of all the roles that the user is to hold.
        app_metadata:
          type:
          - object
          - "null"
          description: "Any JSON object of up to 16 KiB, which the user can read and\
            \ not change. Replaced whole."
    User:
      type: object
      required:
      - id
      - email
      - username
      - full_name
      - first_name
      - last_name
      - avatar_url
      - phone
      - date_of_birth
      - gender
      - location
      - language
      - timezone
      - metadata
      - app_metadata
      - status
      - is_email_verified
      - is_phone_verified
      - mfa_enabled
      - has_password
      - profile_complete
      - roles
      - permissions
      - is_platform_admin
      - locked_until
      - created_at
      - updated_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        email:
          type: string
        username:
          type:
          - string
          - "null"
        full_name:
          type:
          - string
          - "null"
        first_name:
          type:
          - string
          - "null"
        last_name:
          type:
          - string
          - "null"
        avatar_url:
          type:
          - string
          - "null"
        phone:
          type:
          - string
          - "null"
        date_of_birth:
          anyOf:
          - $ref: "#/components/schemas/LocalDate"
          - type: "null"
        gender:
          type:
          - string
          - "null"
        location:
          $ref: "#/components/schemas/Place"
        language:
          type:
          - string
          - "null"
        timezone:
          type:
          - string
          - "null"
        metadata:
          type: object
        app_metadata:
          type: object
          description: Only admins and imports write it.
        status:
          $ref: "#/components/schemas/UserStatus"
        is_email_verified:
          type: boolean
        is_phone_verified:
          type: boolean
        mfa_enabled:
          type: boolean
        has_password:
          type: boolean
        profile_complete:
          type: boolean
        roles:
          type: array
          items:
            type: string
        permissions:
          type: array
          items:
            type: string
        is_platform_admin:
          type: boolean
        locked_until:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
        created_at:
          $ref: "#/components/schemas/Instant"
        updated_at:
          $ref: "#/components/schemas/Instant"
    UserClaims:
      type: object
      required:
      - sub
      additionalProperties: true
      description: "Each scope adds its claims, such as name, email, phone_number\
        \ and groups."
      properties:
        sub:
          type: string
    UserCounts:
      type: object
      required:
      - total
      - pending_verification
      - active
      - deactivated
      - banned
      - deleted
      properties:
        total:
          type: integer
          format: int64
          description: All but the deleted.
        pending_verification:
          type: integer
          format: int64
        active:
          type: integer
          format: int64
        deactivated:
          type: integer
          format: int64
        banned:
          type: integer
          format: int64
        deleted:
          type: integer
          format: int64
    UserStatus:
      type: string
      enum:
      - pending_verification
      - active
      - deactivated
      - banned
      - deleted
    UsernameRequest:
      type: object
      required:
      - username
      additionalProperties: false
      properties:
        username:
          type: string
          description: "It must be 3 to 32 of a-z, 0-9, dot, underscore and hyphen."
    VerificationToken:
      type: object
      required:
      - id
      - user_id
      - type
      - target
      - used
      - created_at
      - expires_at
      - used_at
      - revoked_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        user_id:
          $ref: "#/components/schemas/UUID"
        type:
          $ref: "#/components/schemas/ChallengeType"
        target:
          type: string
          description: The address or number that it proves.
        token:
          type: string
          description: Only in the reply that issues it.
        link:
          type: string
          description: Only in the reply that issues it.
        used:
          type: boolean
        created_at:
          $ref: "#/components/schemas/Instant"
        expires_at:
          $ref: "#/components/schemas/Instant"
        used_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
        revoked_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
    VerifyEmailRequest:
      type: object
      additionalProperties: false
      description: "Give either email and code, or token."
      properties:
        remember_me:
          type: boolean
        device_id:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_type:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_name:
          type:
          - string
          - "null"
          description: It must be 1 to 120 characters on one line.
        device_token:
          type:
          - string
          - "null"
          description: From an earlier sign-in on this device. One that is unknown
            is ignored.
        require_mfa:
          type: boolean
          description: Ask for the second factor even on a trusted device.
        email:
          type:
          - string
          - "null"
          description: It must be an email address such as ada@example.com.
        code:
          type:
          - string
          - "null"
          description: It must be the code that you were given.
        token:
          type:
          - string
          - "null"
          description: It must be the token that you were given.
        password:
          type:
          - string
          - "null"
          description: "Replaces the sign-up's password, and drops its social links:\
            \ someone else may have made it."
    Webhook:
      type: object
      required:
      - id
      - url
      - events
      - enabled
      - created_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        url:
          type: string
        events:
          type: array
          items:
            type: string
        enabled:
          type: boolean
        secret:
          type: string
          description: "Shown once, when the webhook is created."
        created_at:
          $ref: "#/components/schemas/Instant"
    WebhookChange:
      type: object
      additionalProperties: false
      properties:
        url:
          type:
          - string
          - "null"
        events:
          type:
          - array
          - "null"
          items:
            type: string
        enabled:
          type:
          - boolean
          - "null"
    WebhookDelivery:
      type: object
      required:
      - id
      - event
      - status
      - attempts
      - response_status
      - error
      - last_attempt_at
      - next_attempt_at
      - created_at
      properties:
        id:
          $ref: "#/components/schemas/UUID"
        event:
          type: string
        status:
          $ref: "#/components/schemas/WebhookDeliveryStatus"
        attempts:
          type: integer
          format: int64
        response_status:
          type:
          - integer
          - "null"
          format: int64
        error:
          type:
          - string
          - "null"
        last_attempt_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
        next_attempt_at:
          anyOf:
          - $ref: "#/components/schemas/Instant"
          - type: "null"
        created_at:
          $ref: "#/components/schemas/Instant"
    WebhookDeliveryStatus:
      type: string
      enum:
      - pending
      - delivered
      - failed
    ErrorResponse:
      type: object
      required:
      - success
      - error
      properties:
        success:
          type: boolean
        error:
          type: object
          required:
          - code
          - message
          properties:
            code:
              type: string
              enum:
              - VALIDATION_ERROR
              - VERIFICATION_FAILED
              - UPLOAD_ERROR
              - CAPTCHA_FAILED
              - INVALID_CREDENTIALS
              - UNAUTHORIZED
              - TOKEN_EXPIRED
              - INVALID_MFA_CODE
              - FORBIDDEN
              - REAUTH_REQUIRED
              - MFA_REQUIRED
              - SIGNUP_CLOSED
              - SSO_REQUIRED
              - EMAIL_NOT_VERIFIED
              - ACCOUNT_LOCKED
              - ACCOUNT_DEACTIVATED
              - USER_BANNED
              - ACCOUNT_DELETED
              - NOT_FOUND
              - NOT_CONFIGURED
              - METHOD_NOT_ALLOWED
              - NOT_ACCEPTABLE
              - EMAIL_EXISTS
              - USERNAME_EXISTS
              - PHONE_EXISTS
              - CONFLICT
              - PAYLOAD_TOO_LARGE
              - UNSUPPORTED_MEDIA_TYPE
              - RATE_LIMITED
              - INTERNAL_ERROR
              - UNAVAILABLE
            message:
              type: string
            details:
              type: array
              items:
                type: object
                required:
                - field
                - message
                properties:
                  field:
                    type: string
                  message:
                    type: string
    OAuthError:
      type: object
      required:
      - error
      - error_description
      properties:
        error:
          type: string
        error_description:
          type: string
  securitySchemes:
    bearerAuth:
      type: http
      scheme: bearer
      description: "An access token or, on routes that name a permission, an API key."
  responses:
    VALIDATION_ERROR:
      description: "- `VALIDATION_ERROR`: The request is not valid."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: VALIDATION_ERROR
              message: The request is not valid.
            success: false
    RATE_LIMITED:
      description: "- `RATE_LIMITED`: Too many requests. Try again later."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: RATE_LIMITED
              message: Too many requests. Try again later.
            success: false
      headers:
        Retry-After:
          description: In seconds.
          schema:
            type: integer
    UNAVAILABLE:
      description: "- `UNAVAILABLE`: The service is unavailable for a moment. Try\
        \ again."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: UNAVAILABLE
              message: The service is unavailable for a moment. Try again.
            success: false
      headers:
        Retry-After:
          description: In seconds.
          schema:
            type: integer
    UNAUTHORIZED-TOKEN_EXPIRED:
      description: |-
        - `UNAUTHORIZED`: A valid token is required.
        - `TOKEN_EXPIRED`: The token has expired.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: UNAUTHORIZED
              message: A valid token is required.
            success: false
    FORBIDDEN-MFA_REQUIRED:
      description: |-
        - `FORBIDDEN`: You may not do this.
        - `MFA_REQUIRED`: Sign in with a second factor to do this.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: FORBIDDEN
              message: You may not do this.
            success: false
    PAYLOAD_TOO_LARGE:
      description: "- `PAYLOAD_TOO_LARGE`: The request is too large."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: PAYLOAD_TOO_LARGE
              message: The request is too large.
            success: false
    UNSUPPORTED_MEDIA_TYPE:
      description: "- `UNSUPPORTED_MEDIA_TYPE`: The route does not take this Content-Type."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: UNSUPPORTED_MEDIA_TYPE
              message: The route does not take this Content-Type.
            success: false
    NOT_FOUND:
      description: "- `NOT_FOUND`: There is no such thing."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: NOT_FOUND
              message: There is no such thing.
            success: false
    CONFLICT:
      description: "- `CONFLICT`: The request conflicts with what is stored."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: CONFLICT
              message: The request conflicts with what is stored.
            success: false
    VALIDATION_ERROR-VERIFICATION_FAILED:
      description: |-
        - `VALIDATION_ERROR`: The request is not valid.
        - `VERIFICATION_FAILED`: The code or link is wrong, used or expired.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: VALIDATION_ERROR
              message: The request is not valid.
            success: false
    EMAIL_EXISTS-CONFLICT:
      description: |-
        - `EMAIL_EXISTS`: An account with this email address exists.
        - `CONFLICT`: The request conflicts with what is stored.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: EMAIL_EXISTS
              message: An account with this email address exists.
            success: false
    USERNAME_EXISTS-PHONE_EXISTS-CONFLICT:
      description: |-
        - `USERNAME_EXISTS`: This username is taken.
        - `PHONE_EXISTS`: Another account has verified this phone number.
        - `CONFLICT`: The request conflicts with what is stored.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: USERNAME_EXISTS
              message: This username is taken.
            success: false
    EMAIL_EXISTS-USERNAME_EXISTS-PHONE_EXISTS:
      description: |-
        - `EMAIL_EXISTS`: An account with this email address exists.
        - `USERNAME_EXISTS`: This username is taken.
        - `PHONE_EXISTS`: Another account has verified this phone number.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: EMAIL_EXISTS
              message: An account with this email address exists.
            success: false
    VALIDATION_ERROR-UPLOAD_ERROR:
      description: |-
        - `VALIDATION_ERROR`: The request is not valid.
        - `UPLOAD_ERROR`: The file cannot be used.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: VALIDATION_ERROR
              message: The request is not valid.
            success: false
    VALIDATION_ERROR-CAPTCHA_FAILED:
      description: |-
        - `VALIDATION_ERROR`: The request is not valid.
        - `CAPTCHA_FAILED`: The captcha was not passed.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: VALIDATION_ERROR
              message: The request is not valid.
            success: false
    FORBIDDEN-SSO_REQUIRED-EMAIL_NOT_VERIFIED-ACCOUNT_LOCKED-ACCOUNT_DEACTIVATED-USER_BANNED-ACCOUNT_DELETED:
      description: |-
        - `FORBIDDEN`: You may not do this.
        - `SSO_REQUIRED`: This address signs in through its organisation's single sign-on.
        - `EMAIL_NOT_VERIFIED`: Verify your email address first.
        - `ACCOUNT_LOCKED`: The account is locked. Try again later.
        - `ACCOUNT_DEACTIVATED`: The account is deactivated.
        - `USER_BANNED`: The account is banned.
        - `ACCOUNT_DELETED`: The account is deleted.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: FORBIDDEN
              message: You may not do this.
            success: false
    INVALID_CREDENTIALS-UNAUTHORIZED-TOKEN_EXPIRED:
      description: |-
        - `INVALID_CREDENTIALS`: The credentials are wrong.
        - `UNAUTHORIZED`: A valid token is required.
        - `TOKEN_EXPIRED`: The token has expired.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: INVALID_CREDENTIALS
              message: The credentials are wrong.
            success: false
    FORBIDDEN-REAUTH_REQUIRED-ACCOUNT_LOCKED:
      description: |-
        - `FORBIDDEN`: You may not do this.
        - `REAUTH_REQUIRED`: Sign in again to do this.
        - `ACCOUNT_LOCKED`: The account is locked. Try again later.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: FORBIDDEN
              message: You may not do this.
            success: false
    UNAUTHORIZED-TOKEN_EXPIRED-INVALID_MFA_CODE:
      description: |-
        - `UNAUTHORIZED`: A valid token is required.
        - `TOKEN_EXPIRED`: The token has expired.
        - `INVALID_MFA_CODE`: The code is wrong or already used.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: UNAUTHORIZED
              message: A valid token is required.
            success: false
    FORBIDDEN-ACCOUNT_LOCKED:
      description: |-
        - `FORBIDDEN`: You may not do this.
        - `ACCOUNT_LOCKED`: The account is locked. Try again later.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: FORBIDDEN
              message: You may not do this.
            success: false
    UNAUTHORIZED-INVALID_MFA_CODE:
      description: |-
        - `UNAUTHORIZED`: A valid token is required.
        - `INVALID_MFA_CODE`: The code is wrong or already used.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: UNAUTHORIZED
              message: A valid token is required.
            success: false
    FORBIDDEN:
      description: "- `FORBIDDEN`: You may not do this."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: FORBIDDEN
              message: You may not do this.
            success: false
    NOT_FOUND-NOT_CONFIGURED:
      description: |-
        - `NOT_FOUND`: There is no such thing.
        - `NOT_CONFIGURED`: This provider is not set up.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: NOT_FOUND
              message: There is no such thing.
            success: false
    INVALID_CREDENTIALS:
      description: "- `INVALID_CREDENTIALS`: The credentials are wrong."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: INVALID_CREDENTIALS
              message: The credentials are wrong.
            success: false
    FORBIDDEN-SIGNUP_CLOSED-SSO_REQUIRED-EMAIL_NOT_VERIFIED-ACCOUNT_LOCKED-ACCOUNT_DEACTIVATED-USER_BANNED-ACCOUNT_DELETED:
      description: |-
        - `FORBIDDEN`: You may not do this.
        - `SIGNUP_CLOSED`: Sign-up is closed.
        - `SSO_REQUIRED`: This address signs in through its organisation's single sign-on.
        - `EMAIL_NOT_VERIFIED`: Verify your email address first.
        - `ACCOUNT_LOCKED`: The account is locked. Try again later.
        - `ACCOUNT_DEACTIVATED`: The account is deactivated.
        - `USER_BANNED`: The account is banned.
        - `ACCOUNT_DELETED`: The account is deleted.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: FORBIDDEN
              message: You may not do this.
            success: false
    NOT_CONFIGURED:
      description: "- `NOT_CONFIGURED`: This provider is not set up."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: NOT_CONFIGURED
              message: This provider is not set up.
            success: false
    SSO_REQUIRED:
      description: "- `SSO_REQUIRED`: This address signs in through its organisation's\
        \ single sign-on."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: SSO_REQUIRED
              message: This address signs in through its organisation's single sign-on.
            success: false
    VALIDATION_ERROR-VERIFICATION_FAILED-CAPTCHA_FAILED:
      description: |-
        - `VALIDATION_ERROR`: The request is not valid.
        - `VERIFICATION_FAILED`: The code or link is wrong, used or expired.
        - `CAPTCHA_FAILED`: The captcha was not passed.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: VALIDATION_ERROR
              message: The request is not valid.
            success: false
    SIGNUP_CLOSED-SSO_REQUIRED:
      description: |-
        - `SIGNUP_CLOSED`: Sign-up is closed.
        - `SSO_REQUIRED`: This address signs in through its organisation's single sign-on.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: SIGNUP_CLOSED
              message: Sign-up is closed.
            success: false
    EMAIL_EXISTS-USERNAME_EXISTS:
      description: |-
        - `EMAIL_EXISTS`: An account with this email address exists.
        - `USERNAME_EXISTS`: This username is taken.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: EMAIL_EXISTS
              message: An account with this email address exists.
            success: false
    FORBIDDEN-EMAIL_NOT_VERIFIED:
      description: |-
        - `FORBIDDEN`: You may not do this.
        - `EMAIL_NOT_VERIFIED`: Verify your email address first.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: FORBIDDEN
              message: You may not do this.
            success: false
    FORBIDDEN-REAUTH_REQUIRED:
      description: |-
        - `FORBIDDEN`: You may not do this.
        - `REAUTH_REQUIRED`: Sign in again to do this.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: FORBIDDEN
              message: You may not do this.
            success: false
    FORBIDDEN-REAUTH_REQUIRED-SSO_REQUIRED-ACCOUNT_LOCKED:
      description: |-
        - `FORBIDDEN`: You may not do this.
        - `REAUTH_REQUIRED`: Sign in again to do this.
        - `SSO_REQUIRED`: This address signs in through its organisation's single sign-on.
        - `ACCOUNT_LOCKED`: The account is locked. Try again later.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: FORBIDDEN
              message: You may not do this.
            success: false
    EMAIL_EXISTS:
      description: "- `EMAIL_EXISTS`: An account with this email address exists."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: EMAIL_EXISTS
              message: An account with this email address exists.
            success: false
    FORBIDDEN-SSO_REQUIRED:
      description: |-
        - `FORBIDDEN`: You may not do this.
        - `SSO_REQUIRED`: This address signs in through its organisation's single sign-on.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: FORBIDDEN
              message: You may not do this.
            success: false
    PHONE_EXISTS:
      description: "- `PHONE_EXISTS`: Another account has verified this phone number."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: PHONE_EXISTS
              message: Another account has verified this phone number.
            success: false
    USERNAME_EXISTS:
      description: "- `USERNAME_EXISTS`: This username is taken."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ErrorResponse"
          example:
            error:
              code: USERNAME_EXISTS
              message: This username is taken.
            success: false
    invalid_request:
      description: "- `invalid_request`: A parameter is missing, repeated or malformed."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OAuthError"
          example:
            error: invalid_request
            error_description: "A parameter is missing, repeated or malformed."
    too_many_requests:
      description: "- `too_many_requests`: Too many requests. Try again later."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OAuthError"
          example:
            error: too_many_requests
            error_description: Too many requests. Try again later.
    temporarily_unavailable:
      description: "- `temporarily_unavailable`: The service is unavailable for a\
        \ moment. Try again."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OAuthError"
          example:
            error: temporarily_unavailable
            error_description: The service is unavailable for a moment. Try again.
    invalid_request-invalid_scope-invalid_target-unauthorized_client:
      description: |-
        - `invalid_request`: A parameter is missing, repeated or malformed.
        - `invalid_scope`: The client may not ask for this scope.
        - `invalid_target`: The client may not ask for this resource.
        - `unauthorized_client`: The client may not use this grant type.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OAuthError"
          example:
            error: invalid_request
            error_description: "A parameter is missing, repeated or malformed."
    invalid_client:
      description: "- `invalid_client`: The client is unknown or disabled, or its\
        \ credentials are wrong."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OAuthError"
          example:
            error: invalid_client
            error_description: "The client is unknown or disabled, or its credentials\
              \ are wrong."
    invalid_request-invalid_redirect_uri-invalid_client_metadata:
      description: |-
        - `invalid_request`: A parameter is missing, repeated or malformed.
        - `invalid_redirect_uri`: A redirect URI is not allowed.
        - `invalid_client_metadata`: The client's metadata is not valid.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OAuthError"
          example:
            error: invalid_request
            error_description: "A parameter is missing, repeated or malformed."
    registration_not_supported:
      description: "- `registration_not_supported`: Clients cannot register themselves\
        \ here."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OAuthError"
          example:
            error: registration_not_supported
            error_description: Clients cannot register themselves here.
    invalid_request-invalid_grant-invalid_scope-invalid_target-unauthorized_client-unsupported_grant_type-access_denied-authorization_pending-slow_down-expired_token:
      description: |-
        - `invalid_request`: A parameter is missing, repeated or malformed.
        - `invalid_grant`: The code or refresh token is wrong, used, expired or another client's.
        - `invalid_scope`: The client may not ask for this scope.
        - `invalid_target`: The client may not ask for this resource.
        - `unauthorized_client`: The client may not use this grant type.
        - `unsupported_grant_type`: The grant type is not supported.
        - `access_denied`: The user said no.
        - `authorization_pending`: The user has not decided yet.
        - `slow_down`: Wait 5 seconds longer between polls.
        - `expired_token`: The device code has expired.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OAuthError"
          example:
            error: invalid_request
            error_description: "A parameter is missing, repeated or malformed."
    invalid_token:
      description: "- `invalid_token`: The access token is missing, wrong, expired\
        \ or revoked."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OAuthError"
          example:
            error: invalid_token
            error_description: "The access token is missing, wrong, expired or revoked."
    insufficient_scope:
      description: "- `insufficient_scope`: The access token lacks the scope openid."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/OAuthError"
          example:
            error: insufficient_scope
            error_description: The access token lacks the scope openid.
tags:
- name: Auth
  description: "Sign-up, sign-in and recovery."
- name: Users
  description: The signed-in user's own account.
- name: Sessions
  description: The signed-in user's devices.
- name: MFA
  description: Authenticator apps and backup codes.
- name: Passkeys
  description: "WebAuthn, in its JSON forms."
- name: OAuth
  description: "Sign-in with Google, GitHub, Facebook, Apple or any OpenID Connect\
    \ issuer."
- name: OpenID provider
  description: Letting other apps sign in through Latchkey. Routes outside /v1 have
    the standards' formats.
- name: Consents
  description: What users agreed to.
- name: Organizations
  description: "Teams, their members and invitations."
- name: Tokens
  description: "Checking, issuing and revoking tokens and keys."
- name: Views
  description: Ready-made reports.
- name: "Admin: Users"
  description: Managing other people's accounts.
- name: "Admin: Roles"
  description: Roles and their permissions.
- name: "Admin: Clients"
  description: The apps that may sign in through Latchkey.
- name: "Admin: Organizations"
  description: "Any organisation, and the roles that all of them share."
- name: "Admin: Logs"
  description: "Sign-in attempts, security events and statistics."
- name: "Admin: Maintenance"
  description: "Health, deliveries and clean-up."
- name: "Admin: System"
  description: "Platform admins, keys and the audit chain."
- name: "Admin: Webhooks"
  description: Telling other services what happened.
paths:
  /.well-known/jwks.json:
    get:
      summary: Get the public keys that verify access tokens
      operationId: getJwks
      tags:
      - Tokens
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Jwks"
              example:
                keys:
                - kty: EC
                  crv: P-256
                  use: sig
                  alg: ES256
                  kid: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  x: the-x-coordinate
                  "y": the-y-coordinate
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
      description: Open to anyone.
      x-access: public
      security: []
  /.well-known/oauth-authorization-server:
    get:
      summary: "Get the same, where RFC 8414 puts it"
      operationId: getAuthorizationServerMetadata
      tags:
      - OpenID provider
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProviderMetadata"
              example:
                issuer: https://auth.example.com
                authorization_endpoint: https://auth.example.com/oauth/authorize
                token_endpoint: https://auth.example.com/oauth/token
                userinfo_endpoint: https://auth.example.com/oauth/userinfo
                jwks_uri: https://auth.example.com/oauth/jwks
                introspection_endpoint: https://auth.example.com/oauth/introspect
                revocation_endpoint: https://auth.example.com/oauth/revoke
                end_session_endpoint: https://auth.example.com/oauth/logout
                device_authorization_endpoint: https://auth.example.com/oauth/device_authorization
                registration_endpoint: https://auth.example.com/oauth/register
                scopes_supported:
                - openid
                claims_supported:
                - sub
                grant_types_supported:
                - authorization_code
                response_types_supported:
                - code
                response_modes_supported:
                - query
                subject_types_supported:
                - public
                prompt_values_supported:
                - login
                code_challenge_methods_supported:
                - S256
                id_token_signing_alg_values_supported:
                - RS256
                token_endpoint_auth_methods_supported:
                - client_secret_basic
                token_endpoint_auth_signing_alg_values_supported:
                - RS256
                revocation_endpoint_auth_methods_supported:
                - client_secret_basic
                revocation_endpoint_auth_signing_alg_values_supported:
                - RS256
                introspection_endpoint_auth_methods_supported:
                - client_secret_basic
                introspection_endpoint_auth_signing_alg_values_supported:
                - RS256
                authorization_response_iss_parameter_supported: false
                backchannel_logout_supported: false
                backchannel_logout_session_supported: false
                client_id_metadata_document_supported: false
                claims_parameter_supported: false
                request_parameter_supported: false
                request_uri_parameter_supported: false
        "400":
          $ref: "#/components/responses/invalid_request"
        "429":
          $ref: "#/components/responses/too_many_requests"
        "503":
          $ref: "#/components/responses/temporarily_unavailable"
      description: Open to anyone.
      x-access: public
      security: []
  /.well-known/openid-configuration:
    get:
      summary: Get the provider's metadata
      operationId: getOpenIdConfiguration
      tags:
      - OpenID provider
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProviderMetadata"
              example:
                issuer: https://auth.example.com
                authorization_endpoint: https://auth.example.com/oauth/authorize
                token_endpoint: https://auth.example.com/oauth/token
                userinfo_endpoint: https://auth.example.com/oauth/userinfo
                jwks_uri: https://auth.example.com/oauth/jwks
                introspection_endpoint: https://auth.example.com/oauth/introspect
                revocation_endpoint: https://auth.example.com/oauth/revoke
                end_session_endpoint: https://auth.example.com/oauth/logout
                device_authorization_endpoint: https://auth.example.com/oauth/device_authorization
                registration_endpoint: https://auth.example.com/oauth/register
                scopes_supported:
                - openid
                claims_supported:
                - sub
                grant_types_supported:
                - authorization_code
                response_types_supported:
                - code
                response_modes_supported:
                - query
                subject_types_supported:
                - public
                prompt_values_supported:
                - login
                code_challenge_methods_supported:
                - S256
                id_token_signing_alg_values_supported:
                - RS256
                token_endpoint_auth_methods_supported:
                - client_secret_basic
                token_endpoint_auth_signing_alg_values_supported:
                - RS256
                revocation_endpoint_auth_methods_supported:
                - client_secret_basic
                revocation_endpoint_auth_signing_alg_values_supported:
                - RS256
                introspection_endpoint_auth_methods_supported:
                - client_secret_basic
                introspection_endpoint_auth_signing_alg_values_supported:
                - RS256
                authorization_response_iss_parameter_supported: false
                backchannel_logout_supported: false
                backchannel_logout_session_supported: false
                client_id_metadata_document_supported: false
                claims_parameter_supported: false
                request_parameter_supported: false
                request_uri_parameter_supported: false
        "400":
          $ref: "#/components/responses/invalid_request"
        "429":
          $ref: "#/components/responses/too_many_requests"
        "503":
          $ref: "#/components/responses/temporarily_unavailable"
      description: Open to anyone.
      x-access: public
      security: []
  /health:
    get:
      summary: Check that the service answers
      operationId: getHealth
      tags:
      - "Admin: Maintenance"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
              example:
                status: ok
                uptime: 1
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
      description: Open to anyone.
      x-access: public
      security: []
  /oauth/authorize:
    get:
      summary: Where a client sends the browser to sign in
      description: |-
        It also takes scope, resource, state, nonce, code_challenge, code_challenge_method, response_mode, prompt, max_age, login_hint, id_token_hint and ui_locales, and the same as a posted form. An unknown client or redirect_uri gets an error page.

        Open to anyone.
      operationId: authorize
      tags:
      - OpenID provider
      parameters:
      - in: query
        name: response_type
        required: true
        schema:
          type: string
          enum:
          - code
      - in: query
        name: client_id
        required: true
        schema:
          type: string
      - in: query
        name: redirect_uri
        required: true
        schema:
          type: string
      responses:
        "200":
          description: "The consent page, or the form that posts the answer."
          content:
            application/json:
              schema: {}
              example: {}
        "303":
          description: "To the sign-in page, or to the redirect_uri with iss, state,\
            \ and code or error."
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      x-access: public
      security: []
  /oauth/device_authorization:
    post:
      summary: Get the codes with which a device signs in (RFC 8628)
      operationId: authorizeDevice
      tags:
      - OpenID provider
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                client_id:
                  type: string
                client_secret:
                  type: string
                scope:
                  type: string
                resource:
                  type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeviceAuthorization"
              example:
                device_code: the-device-code
                user_code: WDJB-MJHT
                verification_uri: https://auth.example.com/device
                verification_uri_complete: https://auth.example.com/device?user_code=WDJB-MJHT
                expires_in: 900
                interval: 5
        "400":
          $ref: "#/components/responses/invalid_request-invalid_scope-invalid_target-unauthorized_client"
        "401":
          $ref: "#/components/responses/invalid_client"
        "429":
          $ref: "#/components/responses/too_many_requests"
        "503":
          $ref: "#/components/responses/temporarily_unavailable"
      description: Open to anyone.
      x-access: public
      security: []
  /oauth/introspect:
    post:
      summary: Ask whether a client's token works (RFC 7662)
      description: |-
        For a confidential client: the token's own, or one whose resources hold the token's audience.

        Open to anyone.
      operationId: introspectClientToken
      tags:
      - OpenID provider
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                token:
                  type: string
                client_id:
                  type: string
                client_secret:
                  type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TokenStatus"
              example:
                active: true
                iss: https://auth.example.com
                sub: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                aud: https://api.example.com
                client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                scope: openid email
                token_type: Bearer
                iat: 1
                exp: 1
                jti: c1d7e9a42b6f4f088a35d94c0b7e6a12
        "400":
          $ref: "#/components/responses/invalid_request"
        "401":
          $ref: "#/components/responses/invalid_client"
        "429":
          $ref: "#/components/responses/too_many_requests"
        "503":
          $ref: "#/components/responses/temporarily_unavailable"
      x-access: public
      security: []
  /oauth/jwks:
    get:
      summary: "Get the public keys that verify ID, access and logout tokens"
      operationId: getProviderKeys
      tags:
      - OpenID provider
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProviderKeys"
              example:
                keys:
                - kty: RSA
                  use: sig
                  alg: RS256
                  kid: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  "n": the-modulus
                  e: AQAB
        "400":
          $ref: "#/components/responses/invalid_request"
        "429":
          $ref: "#/components/responses/too_many_requests"
        "503":
          $ref: "#/components/responses/temporarily_unavailable"
      description: Open to anyone.
      x-access: public
      security: []
  /oauth/logout:
    get:
      summary: Where a client sends the browser to sign out
      description: |-
        It also takes client_id, state and ui_locales, and the same as a posted form.

        Open to anyone.
      operationId: logOut
      tags:
      - OpenID provider
      parameters:
      - in: query
        name: id_token_hint
        schema:
          type: string
      - in: query
        name: post_logout_redirect_uri
        schema:
          type: string
      responses:
        "200":
          description: "A page that asks first, or says that the person is signed\
            \ out."
          content:
            application/json:
              schema: {}
              example: {}
        "303":
          description: "With a valid hint: to the post_logout_redirect_uri, with state."
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      x-access: public
      security: []
  /oauth/register:
    post:
      summary: Let a client register itself (RFC 7591)
      operationId: registerClient
      tags:
      - OpenID provider
      requestBody:
        content:
          application/json:
            schema:
              type: object
            example:
              client_name: My editor
              redirect_uris:
              - http://127.0.0.1/callback
              token_endpoint_auth_method: none
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClientRegistration"
              example:
                client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                client_id_issued_at: 1
                client_secret: the-client-secret
                client_secret_expires_at: 0
                client_name: Grafana
                token_endpoint_auth_method: client_secret_basic
                grant_types:
                - authorization_code
                - refresh_token
                response_types:
                - code
                scope: openid email
                redirect_uris:
                - https://grafana.example.com/login/generic_oauth
                post_logout_redirect_uris:
                - https://grafana.example.com/login
                id_token_signed_response_alg: RS256
        "400":
          $ref: "#/components/responses/invalid_request-invalid_redirect_uri-invalid_client_metadata"
        "404":
          $ref: "#/components/responses/registration_not_supported"
        "429":
          $ref: "#/components/responses/too_many_requests"
        "503":
          $ref: "#/components/responses/temporarily_unavailable"
      description: Open to anyone.
      x-access: public
      security: []
  /oauth/revoke:
    post:
      summary: "End a client's token, with the others of its grant (RFC 7009)"
      description: |-
        The client authenticates by HTTP Basic, client_secret or client_assertion. A public one gives only client_id.

        Open to anyone.
      operationId: revokeClientToken
      tags:
      - OpenID provider
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                token:
                  type: string
                client_id:
                  type: string
                client_secret:
                  type: string
      responses:
        "200":
          description: "If the token was this client's, it has ended."
          content:
            application/json:
              schema: {}
              example: {}
        "400":
          $ref: "#/components/responses/invalid_request"
        "401":
          $ref: "#/components/responses/invalid_client"
        "429":
          $ref: "#/components/responses/too_many_requests"
        "503":
          $ref: "#/components/responses/temporarily_unavailable"
      x-access: public
      security: []
  /oauth/token:
    post:
      summary: Trade a grant for tokens
      description: |-
        The client authenticates by HTTP Basic, client_secret or client_assertion. A public one gives only client_id.

        Open to anyone.
      operationId: getClientTokens
      tags:
      - OpenID provider
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                grant_type:
                  type: string
                client_id:
                  type: string
                client_secret:
                  type: string
                client_assertion_type:
                  type: string
                client_assertion:
                  type: string
                code:
                  type: string
                redirect_uri:
                  type: string
                code_verifier:
                  type: string
                refresh_token:
                  type: string
                device_code:
                  type: string
                scope:
                  type: string
                resource:
                  type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/IssuedTokens"
              example:
                access_token: eyJhbGciOiJFUzI1NiJ9.claims.signature
                token_type: Bearer
                expires_in: 900
                scope: openid email
                refresh_token: the-refresh-token
                id_token: eyJhbGciOiJSUzI1NiJ9.claims.signature
        "400":
          $ref: "#/components/responses/invalid_request-invalid_grant-invalid_scope-invalid_target-unauthorized_client-unsupported_grant_type-access_denied-authorization_pending-slow_down-expired_token"
        "401":
          $ref: "#/components/responses/invalid_client"
        "429":
          $ref: "#/components/responses/too_many_requests"
        "503":
          $ref: "#/components/responses/temporarily_unavailable"
      x-access: public
      security: []
  /oauth/userinfo:
    post:
      summary: Get those claims by a POST
      description: |-
        Send the client's access token as a bearer token.

        Open to anyone.
      operationId: postUserinfo
      tags:
      - OpenID provider
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                access_token:
                  type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UserClaims"
              example:
                sub: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
        "400":
          $ref: "#/components/responses/invalid_request"
        "401":
          $ref: "#/components/responses/invalid_token"
        "403":
          $ref: "#/components/responses/insufficient_scope"
        "429":
          $ref: "#/components/responses/too_many_requests"
        "503":
          $ref: "#/components/responses/temporarily_unavailable"
      x-access: public
      security: []
    get:
      summary: Get the claims that a client's token covers
      description: |-
        Send the client's access token as a bearer token.

        Open to anyone.
      operationId: getUserinfo
      tags:
      - OpenID provider
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UserClaims"
              example:
                sub: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
        "400":
          $ref: "#/components/responses/invalid_request"
        "401":
          $ref: "#/components/responses/invalid_token"
        "403":
          $ref: "#/components/responses/insufficient_scope"
        "429":
          $ref: "#/components/responses/too_many_requests"
        "503":
          $ref: "#/components/responses/temporarily_unavailable"
      x-access: public
      security: []
  /v1/admin/api-keys:
    get:
      summary: "List API keys, without their values"
      operationId: listApiKeys
      tags:
      - "Admin: System"
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageApiKeyView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  prefix: lk_the-k
                  key: lk_the-key
                  permissions:
                  - users:read
                  created_by: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  created_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `api_keys:read`.
      x-access: permission
      x-permission: api_keys:read
      security:
      - bearerAuth: []
    post:
      summary: "Create an API key, whose value shows only now"
      operationId: createApiKey
      tags:
      - "Admin: System"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CreateApiKeyRequest"
            example:
              name: support
              permissions:
              - users:read
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeApiKeyView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  prefix: lk_the-k
                  key: lk_the-key
                  permissions:
                  - users:read
                  created_by: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  created_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `api_keys:write`.
      x-access: permission
      x-permission: api_keys:write
      security:
      - bearerAuth: []
  /v1/admin/api-keys/{id}:
    delete:
      summary: Delete an API key
      operationId: deleteApiKey
      tags:
      - "Admin: System"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `api_keys:write`.
      x-access: permission
      x-permission: api_keys:write
      security:
      - bearerAuth: []
  /v1/admin/clients:
    get:
      summary: List the OAuth clients
      operationId: listClients
      tags:
      - "Admin: Clients"
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: source
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageClientView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  client_secret: the-client-secret
                  source: api
                  name: Grafana
                  type: confidential
                  enabled: true
                  first_party: false
                  grant_types:
                  - authorization_code
                  - refresh_token
                  scopes:
                  - openid
                  - email
                  redirect_uris:
                  - https://grafana.example.com/login/generic_oauth
                  post_logout_redirect_uris:
                  - https://grafana.example.com/login
                  resources:
                  - https://api.example.com
                  backchannel_logout_uri: null
                  jwks: null
                  id_token_signed_response_alg: RS256
                  access_token_type: at+jwt
                  has_secret: true
                  previous_secret_expires_at: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `clients:read`.
      x-access: permission
      x-permission: clients:read
      security:
      - bearerAuth: []
    post:
      summary: "Create a client, and show its secret once"
      operationId: createClient
      tags:
      - "Admin: Clients"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ClientFields"
            example:
              name: Grafana
              redirect_uris:
              - https://grafana.example.com/login/generic_oauth
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeClientView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  client_secret: the-client-secret
                  source: api
                  name: Grafana
                  type: confidential
                  enabled: true
                  first_party: false
                  grant_types:
                  - authorization_code
                  - refresh_token
                  scopes:
                  - openid
                  - email
                  redirect_uris:
                  - https://grafana.example.com/login/generic_oauth
                  post_logout_redirect_uris:
                  - https://grafana.example.com/login
                  resources:
                  - https://api.example.com
                  backchannel_logout_uri: null
                  jwks: null
                  id_token_signed_response_alg: RS256
                  access_token_type: at+jwt
                  has_secret: true
                  previous_secret_expires_at: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `clients:write`.
      x-access: permission
      x-permission: clients:write
      security:
      - bearerAuth: []
  /v1/admin/clients/{client_id}:
    patch:
      summary: "Change, disable or enable a client"
      operationId: updateClient
      tags:
      - "Admin: Clients"
      parameters:
      - name: client_id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ClientFields"
            example:
              first_party: true
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeClientView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  client_secret: the-client-secret
                  source: api
                  name: Grafana
                  type: confidential
                  enabled: true
                  first_party: false
                  grant_types:
                  - authorization_code
                  - refresh_token
                  scopes:
                  - openid
                  - email
                  redirect_uris:
                  - https://grafana.example.com/login/generic_oauth
                  post_logout_redirect_uris:
                  - https://grafana.example.com/login
                  resources:
                  - https://api.example.com
                  backchannel_logout_uri: null
                  jwks: null
                  id_token_signed_response_alg: RS256
                  access_token_type: at+jwt
                  has_secret: true
                  previous_secret_expires_at: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `clients:write`.
      x-access: permission
      x-permission: clients:write
      security:
      - bearerAuth: []
    get:
      summary: "Get a client, by its client_id or its id"
      operationId: getClient
      tags:
      - "Admin: Clients"
      parameters:
      - name: client_id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeClientView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  client_secret: the-client-secret
                  source: api
                  name: Grafana
                  type: confidential
                  enabled: true
                  first_party: false
                  grant_types:
                  - authorization_code
                  - refresh_token
                  scopes:
                  - openid
                  - email
                  redirect_uris:
                  - https://grafana.example.com/login/generic_oauth
                  post_logout_redirect_uris:
                  - https://grafana.example.com/login
                  resources:
                  - https://api.example.com
                  backchannel_logout_uri: null
                  jwks: null
                  id_token_signed_response_alg: RS256
                  access_token_type: at+jwt
                  has_secret: true
                  previous_secret_expires_at: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `clients:read`.
      x-access: permission
      x-permission: clients:read
      security:
      - bearerAuth: []
    delete:
      summary: "Delete a client, and end all its tokens"
      operationId: deleteClient
      tags:
      - "Admin: Clients"
      parameters:
      - name: client_id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `clients:write`.
      x-access: permission
      x-permission: clients:write
      security:
      - bearerAuth: []
  /v1/admin/clients/{client_id}/rotate-secret:
    post:
      summary: "Give a client a new secret, and show it once"
      operationId: rotateClientSecret
      tags:
      - "Admin: Clients"
      parameters:
      - name: client_id
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RotateSecretRequest"
            example:
              grace: 1h
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeClientView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  client_secret: the-client-secret
                  source: api
                  name: Grafana
                  type: confidential
                  enabled: true
                  first_party: false
                  grant_types:
                  - authorization_code
                  - refresh_token
                  scopes:
                  - openid
                  - email
                  redirect_uris:
                  - https://grafana.example.com/login/generic_oauth
                  post_logout_redirect_uris:
                  - https://grafana.example.com/login
                  resources:
                  - https://api.example.com
                  backchannel_logout_uri: null
                  jwks: null
                  id_token_signed_response_alg: RS256
                  access_token_type: at+jwt
                  has_secret: true
                  previous_secret_expires_at: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `clients:write`.
      x-access: permission
      x-permission: clients:write
      security:
      - bearerAuth: []
  /v1/admin/codes-and-links/revoke-all:
    post:
      summary: Revoke every open code and link of every user
      operationId: revokeAllCodesAndLinks
      tags:
      - "Admin: Maintenance"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RevokeAllRequest"
            example:
              confirmation: REVOKE
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRevokedCodesAndLinks"
              example:
                success: true
                data:
                  revoked: 1
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a platform admin.
      x-access: platform-admin
      security:
      - bearerAuth: []
  /v1/admin/consents:
    get:
      summary: List everyone's consents
      operationId: listAllConsents
      tags:
      - Consents
      parameters:
      - name: from
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: to
        in: query
        schema:
          type: string
      - name: type
        in: query
        schema:
          type: string
      - name: user_id
        in: query
        schema:
          type: string
          format: uuid
      - name: version
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageConsentView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  type: terms
                  version: 2030-01
                  context: checkout
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  created_at: 2030-01-31T09:00:00Z
                  revoked_at: null
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `consents:read`.
      x-access: permission
      x-permission: consents:read
      security:
      - bearerAuth: []
  /v1/admin/consents/revoke:
    post:
      summary: Record that a user withdrew a consent
      operationId: revokeConsent
      tags:
      - Consents
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RevokeConsentRequest"
            example:
              user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
              version: 2030-01
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRevokedConsents"
              example:
                success: true
                data:
                  revoked: 1
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `consents:write`.
      x-access: permission
      x-permission: consents:write
      security:
      - bearerAuth: []
  /v1/admin/logs/login:
    get:
      summary: List everyone's attempts to sign in
      operationId: listLoginLogs
      tags:
      - "Admin: Logs"
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: ip
        in: query
        schema:
          type: string
          description: "An address, or a range such as 10.0.0.0/8."
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: success
        in: query
        schema:
          type: boolean
      - name: to
        in: query
        schema:
          type: string
      - name: user_id
        in: query
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageLoginAttempt"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  identifier: ada@example.com
                  method: password
                  success: false
                  failure_reason: INVALID_CREDENTIALS
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `logs:read`.
      x-access: permission
      x-permission: logs:read
      security:
      - bearerAuth: []
  /v1/admin/logs/security:
    get:
      summary: List everyone's security events
      operationId: listSecurityLogs
      tags:
      - "Admin: Logs"
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
      - name: event_type
        in: query
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: ip
        in: query
        schema:
          type: string
          description: "An address, or a range such as 10.0.0.0/8."
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: to
        in: query
        schema:
          type: string
      - name: user_id
        in: query
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSecurityLogEntry"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  event_type: signin
                  details: {}
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `logs:read`.
      x-access: permission
      x-permission: logs:read
      security:
      - bearerAuth: []
  /v1/admin/maintenance/cleanup:
    post:
      summary: "Run clean-up now, and wait for its end"
      operationId: runCleanup
      tags:
      - "Admin: Maintenance"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeMaintenanceRun"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  trigger: schedule
                  status: running
                  removed: {}
                  error: null
                  started_at: 2030-01-31T09:00:00Z
                  finished_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `maintenance:write`.
      x-access: permission
      x-permission: maintenance:write
      security:
      - bearerAuth: []
  /v1/admin/maintenance/status:
    get:
      summary: Get the last clean-ups and the state of the outbox
      operationId: getMaintenanceStatus
      tags:
      - "Admin: Maintenance"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeMaintenanceStatus"
              example:
                success: true
                data:
                  last_runs:
                  - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    trigger: schedule
                    status: running
                    removed: {}
                    error: null
                    started_at: 2030-01-31T09:00:00Z
                    finished_at: 2030-01-31T09:00:00Z
                  outbox_depth: 1
                  failed_deliveries: 1
                  deliveries:
                  - channel: mail
                    pending: 1
                    retrying: 1
                    failed: 1
                    oldest_pending_at: 2030-01-31T09:00:00Z
                  recent_failures:
                  - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    channel: mail
                    user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    attempts: 1
                    error: The server did not answer in time
                    failed_at: 2030-01-31T09:00:00Z
                  failing:
                  - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    channel: mail
                    user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    attempts: 1
                    error: The server did not answer in time
                    next_attempt_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `maintenance:read`.
      x-access: permission
      x-permission: maintenance:read
      security:
      - bearerAuth: []
  /v1/admin/master-key:
    get:
      summary: "Get the master key's version, and what is left of a rotation"
      operationId: getMasterKey
      tags:
      - "Admin: System"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeProgress"
              example:
                success: true
                data:
                  version: 2
                  remaining: 1
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a platform admin.
      x-access: platform-admin
      security:
      - bearerAuth: []
  /v1/admin/master-key/rotate:
    post:
      summary: Start encrypting everything under a new master key
      operationId: rotateMasterKey
      tags:
      - "Admin: System"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeProgress"
              example:
                success: true
                data:
                  version: 2
                  remaining: 1
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a platform admin.
      x-access: platform-admin
      security:
      - bearerAuth: []
  /v1/admin/organization-roles:
    get:
      summary: List the roles that members can hold
      operationId: listOrganizationRoles
      tags:
      - "Admin: Organizations"
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageRoleView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  description: Looks after customers
                  permissions:
                  - users:read
                  is_built_in: false
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:read`.
      x-access: permission
      x-permission: organizations:read
      security:
      - bearerAuth: []
    post:
      summary: Create a role for members
      operationId: createOrganizationRole
      tags:
      - "Admin: Organizations"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CreateRoleRequest"
            example:
              name: support
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRoleView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  description: Looks after customers
                  permissions:
                  - users:read
                  is_built_in: false
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organization-roles/{id}:
    patch:
      summary: Change a role for members
      operationId: updateOrganizationRole
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UpdateRoleRequest"
            example: {}
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRoleView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  description: Looks after customers
                  permissions:
                  - users:read
                  is_built_in: false
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
    put:
      summary: "The same as PATCH, as service-wide roles are changed by PUT"
      operationId: putOrganizationRole
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UpdateRoleRequest"
            example: {}
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRoleView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  description: Looks after customers
                  permissions:
                  - users:read
                  is_built_in: false
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
    get:
      summary: Get a role for members
      operationId: getOrganizationRole
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRoleView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  description: Looks after customers
                  permissions:
                  - users:read
                  is_built_in: false
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:read`.
      x-access: permission
      x-permission: organizations:read
      security:
      - bearerAuth: []
    delete:
      summary: Delete a role that no member holds
      operationId: deleteOrganizationRole
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations:
    get:
      summary: List or search organisations
      operationId: adminListOrganizations
      tags:
      - "Admin: Organizations"
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
      - name: has_owner
        in: query
        schema:
          type: boolean
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: search
        in: query
        schema:
          type: string
          description: "Finds what has each of these words, in any letter case."
      - name: user_id
        in: query
        schema:
          type: string
          description: "Only this user's, each with their role."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageOrganizationView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Analytical Engines
                  slug: analytical-engines
                  metadata: {}
                  member_count: 1
                  has_owner: true
                  role: member
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:read`.
      x-access: permission
      x-permission: organizations:read
      security:
      - bearerAuth: []
    post:
      summary: Create an organisation
      operationId: adminCreateOrganization
      tags:
      - "Admin: Organizations"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AdminCreateOrganizationRequest"
            example:
              name: Analytical Engines
              owner_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeOrganizationView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Analytical Engines
                  slug: analytical-engines
                  metadata: {}
                  member_count: 1
                  has_owner: true
                  role: member
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}:
    patch:
      summary: Change an organisation
      operationId: adminUpdateOrganization
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UpdateOrganizationRequest"
            example:
              name: Difference Engines
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeOrganizationView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Analytical Engines
                  slug: analytical-engines
                  metadata: {}
                  member_count: 1
                  has_owner: true
                  role: member
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
    get:
      summary: Get an organisation
      operationId: adminGetOrganization
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeOrganizationView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Analytical Engines
                  slug: analytical-engines
                  metadata: {}
                  member_count: 1
                  has_owner: true
                  role: member
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:read`.
      x-access: permission
      x-permission: organizations:read
      security:
      - bearerAuth: []
    delete:
      summary: Delete an organisation
      operationId: adminDeleteOrganization
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/domains:
    get:
      summary: List an organisation's domains
      operationId: adminListDomains
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageDomainView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  domain: example.com
                  verified: false
                  txt_name: _latchkey.example.com
                  txt_value: latchkey-verification=3f2b8c1e5d474a9b9c607e1d2a4b8f35
                  verified_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:read`.
      x-access: permission
      x-permission: organizations:read
      security:
      - bearerAuth: []
    post:
      summary: "Add a domain, or vouch for one"
      operationId: adminAddDomain
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AdminDomainRequest"
            example:
              domain: example.com
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeDomainView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  domain: example.com
                  verified: false
                  txt_name: _latchkey.example.com
                  txt_value: latchkey-verification=3f2b8c1e5d474a9b9c607e1d2a4b8f35
                  verified_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/domains/{domain_id}:
    delete:
      summary: Remove a domain
      operationId: adminRemoveDomain
      tags:
      - "Admin: Organizations"
      parameters:
      - name: domain_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/domains/{domain_id}/verify:
    post:
      summary: Look for a domain's TXT record
      operationId: adminVerifyDomain
      tags:
      - "Admin: Organizations"
      parameters:
      - name: domain_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeDomainView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  domain: example.com
                  verified: false
                  txt_name: _latchkey.example.com
                  txt_value: latchkey-verification=3f2b8c1e5d474a9b9c607e1d2a4b8f35
                  verified_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/invitations:
    post:
      summary: Mail an invitation
      operationId: adminInvite
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InvitationRequest"
            example:
              email: ada@example.com
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeInvitationView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  organization_name: Analytical Engines
                  email: ada@example.com
                  role: member
                  invited_by: charles@example.com
                  created_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
    get:
      summary: List an organisation's open invitations
      operationId: adminListInvitations
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: cursor
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: search
        in: query
        schema:
          type: string
          description: "Finds what has each of these words, in any letter case."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageInvitationView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  organization_name: Analytical Engines
                  email: ada@example.com
                  role: member
                  invited_by: charles@example.com
                  created_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:read`.
      x-access: permission
      x-permission: organizations:read
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/invitations/{invitation_id}:
    delete:
      summary: Revoke an invitation
      operationId: adminRevokeInvitation
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: invitation_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/logs:
    get:
      summary: Read who changed what in an organisation
      operationId: adminListOrganizationLogs
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: cursor
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: search
        in: query
        schema:
          type: string
          description: "Finds what has each of these words, in any letter case."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageOrganizationLogEntry"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  action: member.added
                  actor_type: user
                  actor_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  actor_email: charles@example.com
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  details: {}
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:read`.
      x-access: permission
      x-permission: organizations:read
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/members:
    get:
      summary: List an organisation's members
      operationId: adminListMembers
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: cursor
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: role
        in: query
        schema:
          type: string
      - name: search
        in: query
        schema:
          type: string
          description: "Finds what has each of these words, in any letter case."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageMemberView"
              example:
                success: true
                data:
                - user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  full_name: Ada Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  role: member
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:read`.
      x-access: permission
      x-permission: organizations:read
      security:
      - bearerAuth: []
    post:
      summary: "Add a member, with no invitation"
      operationId: adminAddMember
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewMemberRequest"
            example:
              user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeMemberView"
              example:
                success: true
                data:
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  full_name: Ada Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  role: member
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/members/{user_id}:
    delete:
      summary: Remove a member
      operationId: adminRemoveMember
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: user_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
    patch:
      summary: Change a member's role
      operationId: adminUpdateMember
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: user_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MemberRoleRequest"
            example:
              role: member
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeMemberView"
              example:
                success: true
                data:
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  full_name: Ada Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  role: member
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/scim-groups:
    get:
      summary: List the groups of an organisation's directory
      operationId: adminListScimGroups
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: cursor
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: search
        in: query
        schema:
          type: string
          description: "Finds what has each of these words, in any letter case."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageScimGroupView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  display_name: Engineering
                  external_id: 00g1a2b3c4
                  role: member
                  member_count: 1
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:read`.
      x-access: permission
      x-permission: organizations:read
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/scim-groups/{group_id}:
    patch:
      summary: Map a group to a role
      operationId: adminMapScimGroup
      tags:
      - "Admin: Organizations"
      parameters:
      - name: group_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GroupRoleRequest"
            example:
              role: member
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeScimGroupView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  display_name: Engineering
                  external_id: 00g1a2b3c4
                  role: member
                  member_count: 1
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/scim-tokens:
    get:
      summary: List an organisation's SCIM tokens
      operationId: adminListScimTokens
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageScimTokenView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Entra ID
                  role: member
                  token: the-scim-token
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:read`.
      x-access: permission
      x-permission: organizations:read
      security:
      - bearerAuth: []
    post:
      summary: Create a SCIM token
      operationId: adminCreateScimToken
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ScimTokenRequest"
            example: {}
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeScimTokenView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Entra ID
                  role: member
                  token: the-scim-token
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/scim-tokens/{token_id}:
    delete:
      summary: Delete a SCIM token
      operationId: adminDeleteScimToken
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: token_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/sso:
    put:
      summary: Set an organisation's connection
      operationId: adminPutSso
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SsoRequest"
            example:
              issuer: https://example.okta.invalid
              client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSsoView"
              example:
                success: true
                data:
                  protocol: oidc
                  issuer: https://example.okta.invalid
                  client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  has_client_secret: false
                  default_role: member
                  enforced: false
                  signs_in_owners: false
                  redirect_uri: https://auth.example.com/v1/auth/sso/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35/callback
                  last_signin_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
    get:
      summary: Get an organisation's connection
      operationId: adminGetSso
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSsoView"
              example:
                success: true
                data:
                  protocol: oidc
                  issuer: https://example.okta.invalid
                  client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  has_client_secret: false
                  default_role: member
                  enforced: false
                  signs_in_owners: false
                  redirect_uri: https://auth.example.com/v1/auth/sso/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35/callback
                  last_signin_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:read`.
      x-access: permission
      x-permission: organizations:read
      security:
      - bearerAuth: []
    delete:
      summary: Delete an organisation's connection
      operationId: adminDeleteSso
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/organizations/{id}/sso/test:
    post:
      summary: Try an organisation's connection
      operationId: adminTestSso
      tags:
      - "Admin: Organizations"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSsoTrial"
              example:
                success: true
                data:
                  ok: false
                  problem: the token endpoint gave invalid_client. Check the client
                    id and secret
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `organizations:write`.
      x-access: permission
      x-permission: organizations:write
      security:
      - bearerAuth: []
  /v1/admin/roles:
    get:
      summary: List roles
      operationId: listRoles
      tags:
      - "Admin: Roles"
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageRoleView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  description: Looks after customers
                  permissions:
                  - users:read
                  is_built_in: false
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `roles:read`.
      x-access: permission
      x-permission: roles:read
      security:
      - bearerAuth: []
    post:
      summary: Create a role
      operationId: createRole
      tags:
      - "Admin: Roles"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CreateRoleRequest"
            example:
              name: support
              permissions:
              - users:read
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRoleView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  description: Looks after customers
                  permissions:
                  - users:read
                  is_built_in: false
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `roles:write`.
      x-access: permission
      x-permission: roles:write
      security:
      - bearerAuth: []
  /v1/admin/roles/{id}:
    put:
      summary: Change a role
      operationId: updateRole
      tags:
      - "Admin: Roles"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UpdateRoleRequest"
            example:
              permissions:
              - users:read
              - logs:read
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRoleView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  description: Looks after customers
                  permissions:
                  - users:read
                  is_built_in: false
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `roles:write`.
      x-access: permission
      x-permission: roles:write
      security:
      - bearerAuth: []
    get:
      summary: Get a role
      operationId: getRole
      tags:
      - "Admin: Roles"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRoleView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  description: Looks after customers
                  permissions:
                  - users:read
                  is_built_in: false
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `roles:read`.
      x-access: permission
      x-permission: roles:read
      security:
      - bearerAuth: []
    delete:
      summary: "Delete a role, and take it from all who hold it"
      operationId: deleteRole
      tags:
      - "Admin: Roles"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `roles:write`.
      x-access: permission
      x-permission: roles:write
      security:
      - bearerAuth: []
  /v1/admin/sessions/revoke-all:
    post:
      summary: "End every session of every user, yours included"
      operationId: revokeAllSessions
      tags:
      - "Admin: Maintenance"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RevokeAllRequest"
            example:
              confirmation: REVOKE
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRevokedSessions"
              example:
                success: true
                data:
                  revoked: 1
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a platform admin.
      x-access: platform-admin
      security:
      - bearerAuth: []
  /v1/admin/signing-keys:
    get:
      summary: List the keys that sign tokens
      operationId: listSigningKeys
      tags:
      - "Admin: System"
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSigningKeyView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  algorithm: ES256
                  status: pending
                  created_at: 2030-01-31T09:00:00Z
                  signs_from: 2030-01-31T09:00:00Z
                  published_until: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a platform admin.
      x-access: platform-admin
      security:
      - bearerAuth: []
  /v1/admin/signing-keys/rotate:
    post:
      summary: "Publish a new key, which signs once every verifier can know it"
      description: |-
        With no algorithm (ES256 or RS256), each that has a key is rotated, and the reply is the new ES256 key.

        Needs a platform admin.
      operationId: rotateSigningKey
      tags:
      - "Admin: System"
      parameters:
      - name: algorithm
        in: query
        schema:
          type: string
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSigningKeyView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  algorithm: ES256
                  status: pending
                  created_at: 2030-01-31T09:00:00Z
                  signs_from: 2030-01-31T09:00:00Z
                  published_until: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      x-access: platform-admin
      security:
      - bearerAuth: []
  /v1/admin/signing-keys/{kid}/revoke:
    post:
      summary: Stop accepting what a leaked key signed
      operationId: revokeSigningKey
      tags:
      - "Admin: System"
      parameters:
      - name: kid
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSigningKeyView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  algorithm: ES256
                  status: pending
                  created_at: 2030-01-31T09:00:00Z
                  signs_from: 2030-01-31T09:00:00Z
                  published_until: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a platform admin.
      x-access: platform-admin
      security:
      - bearerAuth: []
  /v1/admin/stats:
    get:
      summary: "Count users, sessions, deliveries and each day's activity"
      operationId: getStats
      tags:
      - "Admin: Maintenance"
      parameters:
      - name: days
        in: query
        schema:
          type: integer
          default: 30
          maximum: 366
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeStats"
              example:
                success: true
                data:
                  users:
                    total: 1
                    pending_verification: 1
                    active: 1
                    deactivated: 1
                    banned: 1
                    deleted: 1
                  active_sessions: 1
                  daily:
                  - date: 2030-01-31
                    signups: 1
                    signins: 1
                    failed_signins: 1
                  deliveries:
                  - channel: mail
                    pending: 1
                    retrying: 1
                    failed: 1
                    oldest_pending_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `stats:read`.
      x-access: permission
      x-permission: stats:read
      security:
      - bearerAuth: []
  /v1/admin/system-audit:
    get:
      summary: List admin writes
      operationId: listSystemAudit
      tags:
      - "Admin: System"
      parameters:
      - name: action
        in: query
        schema:
          type: string
      - name: actor_id
        in: query
        schema:
          type: string
          format: uuid
      - name: cursor
        in: query
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: target_id
        in: query
        schema:
          type: string
          format: uuid
      - name: to
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageAuditEntry"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  sequence: 1
                  actor_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  api_key_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  action: user.ban
                  target_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  details: {}
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a platform admin.
      x-access: platform-admin
      security:
      - bearerAuth: []
  /v1/admin/system-audit/verify:
    get:
      summary: "Check that no entry was changed, added or removed"
      operationId: verifySystemAudit
      tags:
      - "Admin: System"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVerdict"
              example:
                success: true
                data:
                  valid: true
                  head: 9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08
                  checked: 1
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a platform admin.
      x-access: platform-admin
      security:
      - bearerAuth: []
  /v1/admin/system-users:
    get:
      summary: List platform admins
      operationId: listSystemUsers
      tags:
      - "Admin: System"
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSystemUserView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  is_active: false
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a platform admin.
      x-access: platform-admin
      security:
      - bearerAuth: []
    post:
      summary: "Make someone a platform admin, inviting them if they have no account"
      operationId: createSystemUser
      tags:
      - "Admin: System"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CreateSystemUserRequest"
            example:
              email: ada@example.com
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSystemUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  is_active: false
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "409":
          $ref: "#/components/responses/EMAIL_EXISTS-CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a platform admin.
      x-access: platform-admin
      security:
      - bearerAuth: []
  /v1/admin/system-users/{id}:
    patch:
      summary: Change or remove a platform admin
      operationId: updateSystemUser
      tags:
      - "Admin: System"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UpdateSystemUserRequest"
            example:
              is_active: false
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSystemUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  is_active: false
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/USERNAME_EXISTS-PHONE_EXISTS-CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a platform admin.
      x-access: platform-admin
      security:
      - bearerAuth: []
  /v1/admin/system-users/{id}/lock:
    post:
      summary: Lock a platform admin's account
      operationId: lockSystemUser
      tags:
      - "Admin: System"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LockSystemUserRequest"
            example:
              until: 2030-01-31T09:00:00Z
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSystemUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  is_active: false
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a platform admin.
      x-access: platform-admin
      security:
      - bearerAuth: []
  /v1/admin/tokens:
    get:
      summary: "List codes and links, without their values"
      operationId: listVerificationTokens
      tags:
      - Tokens
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: type
        in: query
        schema:
          $ref: "#/components/schemas/ChallengeType"
          type: object
      - name: used
        in: query
        schema:
          type: boolean
      - name: user_id
        in: query
        schema:
          type: string
          format: uuid
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageVerificationTokenView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  type: email_verification
                  target: ada@example.com
                  token: the-token
                  link: https://auth.example.com/pages/magic-link?token=the-token
                  used: false
                  created_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                  used_at: 2030-01-31T09:00:00Z
                  revoked_at: null
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `tokens:read`.
      x-access: permission
      x-permission: tokens:read
      security:
      - bearerAuth: []
  /v1/admin/tokens/issue:
    post:
      summary: Issue a verification link or a magic link for a user
      operationId: issueVerificationToken
      tags:
      - Tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/IssueTokenRequest"
            example:
              user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
              type: email_verification
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVerificationTokenView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  type: email_verification
                  target: ada@example.com
                  token: the-token
                  link: https://auth.example.com/pages/magic-link?token=the-token
                  used: false
                  created_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                  used_at: 2030-01-31T09:00:00Z
                  revoked_at: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `tokens:write`.
      x-access: permission
      x-permission: tokens:write
      security:
      - bearerAuth: []
  /v1/admin/tokens/{id}:
    get:
      summary: "Get a code or link, without its value"
      operationId: getVerificationToken
      tags:
      - Tokens
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVerificationTokenView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  type: email_verification
                  target: ada@example.com
                  token: the-token
                  link: https://auth.example.com/pages/magic-link?token=the-token
                  used: false
                  created_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                  used_at: 2030-01-31T09:00:00Z
                  revoked_at: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `tokens:read`.
      x-access: permission
      x-permission: tokens:read
      security:
      - bearerAuth: []
  /v1/admin/tokens/{id}/revoke:
    post:
      summary: Revoke a code or link
      operationId: revokeVerificationToken
      tags:
      - Tokens
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVerificationTokenView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  type: email_verification
                  target: ada@example.com
                  token: the-token
                  link: https://auth.example.com/pages/magic-link?token=the-token
                  used: false
                  created_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                  used_at: 2030-01-31T09:00:00Z
                  revoked_at: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `tokens:write`.
      x-access: permission
      x-permission: tokens:write
      security:
      - bearerAuth: []
  /v1/admin/users:
    get:
      summary: List and search users
      operationId: listUsers
      tags:
      - "Admin: Users"
      parameters:
      - name: email
        in: query
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: phone
        in: query
        schema:
          type: string
      - name: role
        in: query
        schema:
          type: string
          description: A role's name.
      - name: search
        in: query
        schema:
          type: string
          description: "Words, each of them a part of the email, username, name or\
            \ phone, in any letter case."
      - name: status
        in: query
        schema:
          type:
          - string
          - object
          enum:
          - PENDING_VERIFICATION
          - ACTIVE
          - DEACTIVATED
          - BANNED
          - DELETED
          description: Deleted users are listed only when this asks for them.
      - name: to
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageUserView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:read`.
      x-access: permission
      x-permission: users:read
      security:
      - bearerAuth: []
    post:
      summary: Create a user
      operationId: createUser
      tags:
      - "Admin: Users"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CreateUserRequest"
            example:
              email: grace@example.com
              full_name: Grace Hopper
              roles:
              - user
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "409":
          $ref: "#/components/responses/EMAIL_EXISTS-USERNAME_EXISTS-PHONE_EXISTS"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:write`.
      x-access: permission
      x-permission: users:write
      security:
      - bearerAuth: []
  /v1/admin/users/export:
    get:
      summary: Download all users
      operationId: exportUsers
      tags:
      - "Admin: Users"
      parameters:
      - name: credentials
        in: query
        schema:
          type: boolean
          description: "Only for a platform admin, as JSON Lines: adds second factors\
            \ in clear, passkeys and social links."
      - name: format
        in: query
        schema:
          type: string
          enum:
          - csv
          - jsonl
          default: csv
      - name: hashes
        in: query
        schema:
          type: boolean
          description: "Only for a platform admin, and then the default."
      responses:
        "200":
          description: A file that the import reads.
          content:
            text/csv:
              schema:
                type: string
            application/x-ndjson:
              schema:
                type: string
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:export`.
      x-access: permission
      x-permission: users:export
      security:
      - bearerAuth: []
  /v1/admin/users/import:
    post:
      summary: Import users from a file
      operationId: importUsers
      tags:
      - "Admin: Users"
      parameters:
      - name: assume_verified
        in: query
        schema:
          type: boolean
          description: Count every email address as verified.
      - name: date_order
        in: query
        schema:
          type: string
          enum:
          - dmy
          - mdy
          description: How to read a date such as 03/04/1990.
      - name: dry_run
        in: query
        schema:
          type: boolean
          description: "Report what would happen, and create nobody."
      - name: id
        in: query
        schema:
          type: string
          format: uuid
          description: "An id of your choice, by which to ask for progress while the\
            \ file is sent."
      - name: roles
        in: query
        schema:
          type: string
          description: "Our role for each of the file's names, such as editor:admin,is_staff:support."
      - name: source
        in: query
        schema:
          type: string
          enum:
          - plain
          - latchkey
          - auth0
          - keycloak
          - firebase
          - supabase
          - django
          - clerk
          - authjs
          - better_auth
          - wordpress
          - kratos
          - aspnet
          - devise
          description: The system that wrote the file. By default it is told from
            the rows.
      - name: X-Firebase-Hash-Config
        in: header
        schema:
          type: string
          description: "The hash_config block from the Firebase console, on one line."
      requestBody:
        description: "The file itself, up to 100 MB: CSV, .xlsx, JSON or JSON Lines,\
          \ in our columns or as one of the sources writes them. A charset in Content-Type\
          \ is honoured."
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeImportReport"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  status: running
                  dry_run: false
                  created: 1
                  skipped: 1
                  failed: 1
                  bytes_read: 1
                  bytes_total: 1
                  errors:
                  - row: 1
                    field: email
                    message: is required
                  errors_truncated: false
                  warnings: []
                  source: auth0
                  ignored_fields:
                  - logins_count
                  row_warnings:
                  - row: 1
                    field: links
                    message: loses a link that belongs to another user
                  row_warnings_truncated: false
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-UPLOAD_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:import`.
      x-access: permission
      x-permission: users:import
      security:
      - bearerAuth: []
  /v1/admin/users/import/{id}:
    get:
      summary: Read the progress or the report of an import
      operationId: getImport
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeImportReport"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  status: running
                  dry_run: false
                  created: 1
                  skipped: 1
                  failed: 1
                  bytes_read: 1
                  bytes_total: 1
                  errors:
                  - row: 1
                    field: email
                    message: is required
                  errors_truncated: false
                  warnings: []
                  source: auth0
                  ignored_fields:
                  - logins_count
                  row_warnings:
                  - row: 1
                    field: links
                    message: loses a link that belongs to another user
                  row_warnings_truncated: false
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:import`.
      x-access: permission
      x-permission: users:import
      security:
      - bearerAuth: []
  /v1/admin/users/{id}:
    patch:
      summary: "Change a user's profile, status, verified flags or roles"
      operationId: updateUser
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UpdateUserRequest"
            example:
              full_name: Grace Hopper
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/USERNAME_EXISTS-PHONE_EXISTS-CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:write`.
      x-access: permission
      x-permission: users:write
      security:
      - bearerAuth: []
    get:
      summary: Get a user
      operationId: getUser
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:read`.
      x-access: permission
      x-permission: users:read
      security:
      - bearerAuth: []
    delete:
      summary: "Delete a user, or erase them for good"
      operationId: deleteUser
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: permanent
        in: query
        schema:
          type: boolean
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:write`.
      x-access: permission
      x-permission: users:write
      security:
      - bearerAuth: []
  /v1/admin/users/{id}/ban:
    post:
      summary: Close every way in to an account
      operationId: banUser
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BanRequest"
            example:
              reason: Spam
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:write`.
      x-access: permission
      x-permission: users:write
      security:
      - bearerAuth: []
  /v1/admin/users/{id}/lock:
    post:
      summary: Close every way in to an account until a time
      operationId: lockUser
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LockRequest"
            example:
              until: 2030-01-31T09:00:00Z
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:write`.
      x-access: permission
      x-permission: users:write
      security:
      - bearerAuth: []
  /v1/admin/users/{id}/mfa:
    delete:
      summary: Turn off a user's second factor
      operationId: resetUserMfa
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:write`.
      x-access: permission
      x-permission: users:write
      security:
      - bearerAuth: []
  /v1/admin/users/{id}/resend-verify:
    post:
      summary: Mail a user a new verification code and link
      operationId: resendUserVerification
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:write`.
      x-access: permission
      x-permission: users:write
      security:
      - bearerAuth: []
  /v1/admin/users/{id}/reset-password:
    post:
      summary: Mail a user a link to choose a new password
      operationId: sendUserPasswordReset
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:write`.
      x-access: permission
      x-permission: users:write
      security:
      - bearerAuth: []
  /v1/admin/users/{id}/roles:
    get:
      summary: List a user's roles
      operationId: listUserRoles
      tags:
      - "Admin: Roles"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageRoleView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  description: Looks after customers
                  permissions:
                  - users:read
                  is_built_in: false
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `roles:read`.
      x-access: permission
      x-permission: roles:read
      security:
      - bearerAuth: []
    post:
      summary: Give a user a role
      operationId: assignRole
      tags:
      - "Admin: Roles"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AssignRoleRequest"
            example:
              role_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRoleView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  description: Looks after customers
                  permissions:
                  - users:read
                  is_built_in: false
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `roles:write`.
      x-access: permission
      x-permission: roles:write
      security:
      - bearerAuth: []
  /v1/admin/users/{id}/roles/{role_id}:
    delete:
      summary: Take a role from a user
      operationId: removeRole
      tags:
      - "Admin: Roles"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: role_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `roles:write`.
      x-access: permission
      x-permission: roles:write
      security:
      - bearerAuth: []
  /v1/admin/users/{id}/sessions:
    get:
      summary: List a user's live sessions
      operationId: listUserSessions
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSessionView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  device_id: laptop-7
                  device_type: desktop
                  device_name: Chrome on Windows
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  is_current: false
                  organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:read`.
      x-access: permission
      x-permission: users:read
      security:
      - bearerAuth: []
  /v1/admin/users/{id}/signout-all:
    post:
      summary: End all of a user's sessions
      operationId: signOutUser
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:write`.
      x-access: permission
      x-permission: users:write
      security:
      - bearerAuth: []
  /v1/admin/users/{id}/unban:
    post:
      summary: Give an account the status that it had before its ban
      operationId: unbanUser
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:write`.
      x-access: permission
      x-permission: users:write
      security:
      - bearerAuth: []
  /v1/admin/users/{id}/unlock:
    post:
      summary: "Lift a lock, and a lockout after wrong passwords"
      operationId: unlockUser
      tags:
      - "Admin: Users"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `users:write`.
      x-access: permission
      x-permission: users:write
      security:
      - bearerAuth: []
  /v1/admin/webhooks:
    get:
      summary: List the webhooks
      operationId: listWebhooks
      tags:
      - "Admin: Webhooks"
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageWebhookView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  url: https://billing.example.com/hooks/latchkey
                  events:
                  - user.created
                  enabled: false
                  secret: whsec_the-secret
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `webhooks:read`.
      x-access: permission
      x-permission: webhooks:read
      security:
      - bearerAuth: []
    post:
      summary: "Create a webhook, and show its secret once"
      operationId: createWebhook
      tags:
      - "Admin: Webhooks"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewWebhook"
            example:
              url: https://billing.example.com/hooks/latchkey
              events:
              - user.created
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeWebhookView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  url: https://billing.example.com/hooks/latchkey
                  events:
                  - user.created
                  enabled: false
                  secret: whsec_the-secret
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `webhooks:write`.
      x-access: permission
      x-permission: webhooks:write
      security:
      - bearerAuth: []
  /v1/admin/webhooks/{id}:
    patch:
      summary: "Change, disable or enable a webhook"
      operationId: updateWebhook
      tags:
      - "Admin: Webhooks"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WebhookChange"
            example:
              enabled: false
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeWebhookView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  url: https://billing.example.com/hooks/latchkey
                  events:
                  - user.created
                  enabled: false
                  secret: whsec_the-secret
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `webhooks:write`.
      x-access: permission
      x-permission: webhooks:write
      security:
      - bearerAuth: []
    delete:
      summary: "Delete a webhook, with what was still to be sent to it"
      operationId: deleteWebhook
      tags:
      - "Admin: Webhooks"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `webhooks:write`.
      x-access: permission
      x-permission: webhooks:write
      security:
      - bearerAuth: []
  /v1/admin/webhooks/{id}/deliveries:
    get:
      summary: List a webhook's deliveries
      operationId: listWebhookDeliveries
      tags:
      - "Admin: Webhooks"
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: cursor
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: status
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageDeliveryView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  event: user.created
                  status: pending
                  attempts: 1
                  response_status: 200
                  error: The server did not answer in time
                  last_attempt_at: 2030-01-31T09:00:00Z
                  next_attempt_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `webhooks:read`.
      x-access: permission
      x-permission: webhooks:read
      security:
      - bearerAuth: []
  /v1/auth/check-availability:
    get:
      summary: Ask whether an email address or username is free
      operationId: checkAvailability
      tags:
      - Auth
      parameters:
      - name: email
        in: query
        schema:
          type: string
      - name: username
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeAvailability"
              example:
                success: true
                data:
                  email_available: false
                  username_available: false
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/forgot-password:
    post:
      summary: Mail a link that resets the password
      operationId: forgotPassword
      tags:
      - Auth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MailRequest"
            example:
              email: ada@example.com
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-CAPTCHA_FAILED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/magic-link:
    post:
      summary: Mail a link and a code that sign in
      operationId: sendMagicLink
      tags:
      - Auth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MailRequest"
            example:
              email: ada@example.com
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-CAPTCHA_FAILED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/magic-link/verify:
    post:
      summary: Sign in with a magic link's token or code
      operationId: signInWithMagicLink
      tags:
      - Auth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MagicLinkSignin"
            example: {}
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSigninResult"
              example:
                success: true
                data:
                  mfa_required: false
                  access_token: eyJhbGciOiJFUzI1NiJ9.claims.signature
                  token_type: Bearer
                  expires_in: 900
                  refresh_token: the-refresh-token
                  device_token: the-device-token
                  session:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    device_id: laptop-7
                    device_type: desktop
                    device_name: Chrome on Windows
                    ip_address: 203.0.113.9
                    user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    is_current: false
                    organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    created_at: 2030-01-31T09:00:00Z
                    last_used_at: 2030-01-31T09:00:00Z
                    expires_at: 2030-01-31T09:00:00Z
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  next_step: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-SSO_REQUIRED-EMAIL_NOT_VERIFIED-ACCOUNT_LOCKED-ACCOUNT_DEACTIVATED-USER_BANNED-ACCOUNT_DELETED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/mfa/backup-codes:
    post:
      summary: Replace the backup codes with a new set
      operationId: replaceBackupCodes
      tags:
      - MFA
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ConfirmedRequest"
            example:
              password: Plum-Harbour-71
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeBackupCodes"
              example:
                success: true
                data:
                  backup_codes:
                  - k7m2p-x9d4q
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS-UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-REAUTH_REQUIRED-ACCOUNT_LOCKED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    get:
      summary: Show the unused backup codes
      operationId: listBackupCodes
      tags:
      - MFA
      parameters:
      - name: X-Confirm-Password
        in: header
        schema:
          type: string
          description: "The password, percent-encoded."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeBackupCodes"
              example:
                success: true
                data:
                  backup_codes:
                  - k7m2p-x9d4q
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS-UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-REAUTH_REQUIRED-ACCOUNT_LOCKED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/auth/mfa/disable:
    delete:
      summary: Turn MFA off
      operationId: disableMfa
      tags:
      - MFA
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ConfirmedRequest"
            example:
              password: Plum-Harbour-71
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS-UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-REAUTH_REQUIRED-ACCOUNT_LOCKED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/auth/mfa/enable:
    post:
      summary: "Turn MFA on with a first code, and end the other sessions"
      operationId: enableMfa
      tags:
      - MFA
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EnableMfaRequest"
            example:
              code: "402917"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeBackupCodes"
              example:
                success: true
                data:
                  backup_codes:
                  - k7m2p-x9d4q
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED-INVALID_MFA_CODE"
        "403":
          $ref: "#/components/responses/FORBIDDEN-ACCOUNT_LOCKED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/auth/mfa/setup:
    post:
      summary: Get a secret for an authenticator app
      operationId: setUpMfa
      tags:
      - MFA
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ConfirmedRequest"
            example:
              password: Plum-Harbour-71
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeEnrolment"
              example:
                success: true
                data:
                  secret: JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP
                  otpauth_uri: otpauth://totp/Latchkey:ada%40example.com?secret=JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP&issuer=Latchkey
                  qr_code: "data:image/svg+xml;base64,PHN2Zy8+"
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS-UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-REAUTH_REQUIRED-ACCOUNT_LOCKED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/auth/mfa/verify:
    post:
      summary: Finish a sign-in with a second-factor code
      operationId: verifyMfa
      tags:
      - MFA
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SecondFactorRequest"
            example:
              mfa_token: the-mfa-token
              code: "402917"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSigninResult"
              example:
                success: true
                data:
                  mfa_required: false
                  access_token: eyJhbGciOiJFUzI1NiJ9.claims.signature
                  token_type: Bearer
                  expires_in: 900
                  refresh_token: the-refresh-token
                  device_token: the-device-token
                  session:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    device_id: laptop-7
                    device_type: desktop
                    device_name: Chrome on Windows
                    ip_address: 203.0.113.9
                    user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    is_current: false
                    organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    created_at: 2030-01-31T09:00:00Z
                    last_used_at: 2030-01-31T09:00:00Z
                    expires_at: 2030-01-31T09:00:00Z
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  next_step: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-INVALID_MFA_CODE"
        "403":
          $ref: "#/components/responses/FORBIDDEN-SSO_REQUIRED-EMAIL_NOT_VERIFIED-ACCOUNT_LOCKED-ACCOUNT_DEACTIVATED-USER_BANNED-ACCOUNT_DELETED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/oauth/connections:
    get:
      summary: List your linked providers
      operationId: listConnections
      tags:
      - OAuth
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageConnectionView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  provider: google
                  subject: "110248495921238986420"
                  email: ada@example.com
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/auth/oauth/connections/{provider}:
    delete:
      summary: "Unlink a provider, unless it is your last way in"
      operationId: unlinkProvider
      tags:
      - OAuth
      parameters:
      - name: provider
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    post:
      summary: Link a provider
      description: |-
        Sets a cookie, so open authorization_url in the browser that made this call. A native app sends the provider's token instead, and is linked at once.

        Needs a signed-in user.
      operationId: linkProvider
      tags:
      - OAuth
      parameters:
      - name: provider
        in: path
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LinkRequest"
            example:
              password: Plum-Harbour-71
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeLinkStart"
              example:
                success: true
                data:
                  authorization_url: https://accounts.google.com/o/oauth2/v2/auth?state=the-state
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS-UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-REAUTH_REQUIRED-ACCOUNT_LOCKED"
        "404":
          $ref: "#/components/responses/NOT_FOUND-NOT_CONFIGURED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/auth/oauth/exchange:
    post:
      summary: Trade the code from a callback for a session
      operationId: exchangeOAuthCode
      tags:
      - OAuth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ExchangeRequest"
            example:
              code: "402917"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSigninResult"
              example:
                success: true
                data:
                  mfa_required: false
                  access_token: eyJhbGciOiJFUzI1NiJ9.claims.signature
                  token_type: Bearer
                  expires_in: 900
                  refresh_token: the-refresh-token
                  device_token: the-device-token
                  session:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    device_id: laptop-7
                    device_type: desktop
                    device_name: Chrome on Windows
                    ip_address: 203.0.113.9
                    user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    is_current: false
                    organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    created_at: 2030-01-31T09:00:00Z
                    last_used_at: 2030-01-31T09:00:00Z
                    expires_at: 2030-01-31T09:00:00Z
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  next_step: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-SSO_REQUIRED-EMAIL_NOT_VERIFIED-ACCOUNT_LOCKED-ACCOUNT_DEACTIVATED-USER_BANNED-ACCOUNT_DELETED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/oauth/login:
    post:
      summary: Sign in with the token that a native app got from a provider
      operationId: signInWithProviderToken
      tags:
      - OAuth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TokenSigninRequest"
            example:
              provider: google
              id_token: the-id-token
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSigninResult"
              example:
                success: true
                data:
                  mfa_required: false
                  access_token: eyJhbGciOiJFUzI1NiJ9.claims.signature
                  token_type: Bearer
                  expires_in: 900
                  refresh_token: the-refresh-token
                  device_token: the-device-token
                  session:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    device_id: laptop-7
                    device_type: desktop
                    device_name: Chrome on Windows
                    ip_address: 203.0.113.9
                    user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    is_current: false
                    organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    created_at: 2030-01-31T09:00:00Z
                    last_used_at: 2030-01-31T09:00:00Z
                    expires_at: 2030-01-31T09:00:00Z
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  next_step: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS"
        "403":
          $ref: "#/components/responses/FORBIDDEN-SIGNUP_CLOSED-SSO_REQUIRED-EMAIL_NOT_VERIFIED-ACCOUNT_LOCKED-ACCOUNT_DEACTIVATED-USER_BANNED-ACCOUNT_DELETED"
        "404":
          $ref: "#/components/responses/NOT_CONFIGURED"
        "409":
          $ref: "#/components/responses/EMAIL_EXISTS-CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/oauth/providers:
    get:
      summary: List the providers that are set up
      operationId: listProviders
      tags:
      - OAuth
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeListProviderView"
              example:
                success: true
                data:
                - provider: google
                  name: Google
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/oauth/{provider}:
    get:
      summary: Send the browser to a provider
      operationId: startOAuth
      tags:
      - OAuth
      parameters:
      - name: provider
        in: path
        required: true
        schema:
          type: string
      - name: code_challenge
        in: query
        schema:
          type: string
      - name: code_challenge_method
        in: query
        schema:
          type: string
      - name: redirect_uri
        in: query
        schema:
          type: string
      - name: state
        in: query
        schema:
          type: string
      responses:
        "302":
          description: To the provider.
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "404":
          $ref: "#/components/responses/NOT_FOUND-NOT_CONFIGURED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/oauth/{provider}/callback:
    post:
      summary: Where Apple has the browser post its answer
      operationId: oauthFormCallback
      tags:
      - OAuth
      parameters:
      - name: provider
        in: path
        required: true
        schema:
          type: string
      requestBody:
        description: "The fields state, and code or error. The first time, also user."
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
        required: true
      responses:
        "303":
          description: "To the app's redirect_uri, with code, linked or error."
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "404":
          $ref: "#/components/responses/NOT_FOUND-NOT_CONFIGURED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
    get:
      summary: Where a provider sends the browser back
      operationId: oauthCallback
      tags:
      - OAuth
      parameters:
      - name: provider
        in: path
        required: true
        schema:
          type: string
      - name: code
        in: query
        schema:
          type: string
      - name: error
        in: query
        schema:
          type: string
      - name: state
        in: query
        schema:
          type: string
      responses:
        "302":
          description: "To the app's redirect_uri, with code, linked or error."
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "404":
          $ref: "#/components/responses/NOT_FOUND-NOT_CONFIGURED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/passkey/options:
    post:
      summary: Get a challenge for a passkey to sign
      operationId: getPasskeySigninOptions
      tags:
      - Passkeys
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRequestOptions"
              example:
                success: true
                data:
                  challenge: Y2hhbGxlbmdl
                  rpId: example.com
                  userVerification: preferred
                  timeout: 1
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/passkey/verify:
    post:
      summary: Sign in with a passkey
      operationId: signInWithPasskey
      tags:
      - Passkeys
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PasskeySigninRequest"
            example:
              id: Y3JlZGVudGlhbC1pZA
              response:
                clientDataJSON: e30
                authenticatorData: AAAA
                signature: AAAA
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSigninResult"
              example:
                success: true
                data:
                  mfa_required: false
                  access_token: eyJhbGciOiJFUzI1NiJ9.claims.signature
                  token_type: Bearer
                  expires_in: 900
                  refresh_token: the-refresh-token
                  device_token: the-device-token
                  session:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    device_id: laptop-7
                    device_type: desktop
                    device_name: Chrome on Windows
                    ip_address: 203.0.113.9
                    user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    is_current: false
                    organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    created_at: 2030-01-31T09:00:00Z
                    last_used_at: 2030-01-31T09:00:00Z
                    expires_at: 2030-01-31T09:00:00Z
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  next_step: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS"
        "403":
          $ref: "#/components/responses/FORBIDDEN-SSO_REQUIRED-EMAIL_NOT_VERIFIED-ACCOUNT_LOCKED-ACCOUNT_DEACTIVATED-USER_BANNED-ACCOUNT_DELETED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/reactivate:
    post:
      summary: "Reactivate a deactivated account, and sign in"
      operationId: reactivate
      tags:
      - Auth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReactivateRequest"
            example:
              email: ada@example.com
              password: Plum-Harbour-71
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSigninResult"
              example:
                success: true
                data:
                  mfa_required: false
                  access_token: eyJhbGciOiJFUzI1NiJ9.claims.signature
                  token_type: Bearer
                  expires_in: 900
                  refresh_token: the-refresh-token
                  device_token: the-device-token
                  session:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    device_id: laptop-7
                    device_type: desktop
                    device_name: Chrome on Windows
                    ip_address: 203.0.113.9
                    user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    is_current: false
                    organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    created_at: 2030-01-31T09:00:00Z
                    last_used_at: 2030-01-31T09:00:00Z
                    expires_at: 2030-01-31T09:00:00Z
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  next_step: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS"
        "403":
          $ref: "#/components/responses/FORBIDDEN-SSO_REQUIRED-EMAIL_NOT_VERIFIED-ACCOUNT_LOCKED-ACCOUNT_DEACTIVATED-USER_BANNED-ACCOUNT_DELETED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/refresh:
    post:
      summary: Trade a refresh token for new tokens
      operationId: refresh
      tags:
      - Auth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RefreshRequest"
            example:
              refresh_token: the-refresh-token
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeComplete"
              example:
                success: true
                data:
                  mfa_required: false
                  access_token: eyJhbGciOiJFUzI1NiJ9.claims.signature
                  token_type: Bearer
                  expires_in: 900
                  refresh_token: the-refresh-token
                  device_token: the-device-token
                  session:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    device_id: laptop-7
                    device_type: desktop
                    device_name: Chrome on Windows
                    ip_address: 203.0.113.9
                    user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    is_current: false
                    organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    created_at: 2030-01-31T09:00:00Z
                    last_used_at: 2030-01-31T09:00:00Z
                    expires_at: 2030-01-31T09:00:00Z
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  next_step: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/reset-password:
    post:
      summary: "Set a new password, and end every session"
      operationId: resetPassword
      tags:
      - Auth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ResetPasswordRequest"
            example:
              token: the-token
              new_password: Quince-Lantern-48
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "403":
          $ref: "#/components/responses/SSO_REQUIRED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/reset-password/verify:
    post:
      summary: Check a reset link without spending it
      operationId: checkResetToken
      tags:
      - Auth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ResetTokenRequest"
            example:
              token: the-token
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeResetTokenCheck"
              example:
                success: true
                data:
                  valid: true
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/signin:
    post:
      summary: Sign in with a password
      operationId: signIn
      tags:
      - Auth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SigninRequest"
            example:
              email: ada@example.com
              password: Plum-Harbour-71
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSigninResult"
              example:
                success: true
                data:
                  mfa_required: false
                  access_token: eyJhbGciOiJFUzI1NiJ9.claims.signature
                  token_type: Bearer
                  expires_in: 900
                  refresh_token: the-refresh-token
                  device_token: the-device-token
                  session:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    device_id: laptop-7
                    device_type: desktop
                    device_name: Chrome on Windows
                    ip_address: 203.0.113.9
                    user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    is_current: false
                    organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    created_at: 2030-01-31T09:00:00Z
                    last_used_at: 2030-01-31T09:00:00Z
                    expires_at: 2030-01-31T09:00:00Z
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  next_step: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS"
        "403":
          $ref: "#/components/responses/FORBIDDEN-SSO_REQUIRED-EMAIL_NOT_VERIFIED-ACCOUNT_LOCKED-ACCOUNT_DEACTIVATED-USER_BANNED-ACCOUNT_DELETED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/signup:
    post:
      summary: "Create an account, and mail it a code and a link"
      operationId: signUp
      tags:
      - Auth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SignupRequest"
            example:
              email: ada@example.com
              password: Plum-Harbour-71
              full_name: Ada Lovelace
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSignupResult"
              example:
                success: true
                data:
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  next_step: verification
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED-CAPTCHA_FAILED"
        "403":
          $ref: "#/components/responses/SIGNUP_CLOSED-SSO_REQUIRED"
        "409":
          $ref: "#/components/responses/EMAIL_EXISTS-USERNAME_EXISTS"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/sso:
    get:
      summary: Send the browser to its organisation's provider
      operationId: startSso
      tags:
      - Auth
      parameters:
      - name: code_challenge
        in: query
        schema:
          type: string
      - name: code_challenge_method
        in: query
        schema:
          type: string
      - name: email
        in: query
        schema:
          type: string
      - name: organization
        in: query
        schema:
          type: string
      - name: redirect_uri
        in: query
        schema:
          type: string
      - name: state
        in: query
        schema:
          type: string
      responses:
        "302":
          description: To the provider.
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/sso/{connection}/callback:
    get:
      summary: Where an organisation's provider sends the browser back
      operationId: ssoCallback
      tags:
      - Auth
      parameters:
      - name: connection
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: code
        in: query
        schema:
          type: string
      - name: error
        in: query
        schema:
          type: string
      - name: iss
        in: query
        schema:
          type: string
      - name: state
        in: query
        schema:
          type: string
      responses:
        "302":
          description: "To the app's redirect_uri, with code or error."
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/token/introspect:
    post:
      summary: Ask whether an access token and its session are alive
      operationId: introspectToken
      tags:
      - Tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/IntrospectionRequest"
            example:
              token: the-token
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeIntrospection"
              example:
                success: true
                data:
                  active: true
                  iss: https://auth.example.com
                  aud: latchkey
                  sub: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  sid: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  groups:
                  - user
                  permissions:
                  - users:read
                  amr:
                  - pwd
                  iat: 1
                  exp: 1
                  jti: c1d7e9a42b6f4f088a35d94c0b7e6a12
                  org_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  org_slug: analytical-engines
                  org_role: member
                  org_permissions:
                  - members:read
                  app_metadata: {}
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `tokens:introspect`.
      x-access: permission
      x-permission: tokens:introspect
      security:
      - bearerAuth: []
  /v1/auth/token/revoke:
    post:
      summary: End the session of a refresh token
      operationId: revokeToken
      tags:
      - Tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RefreshRequest"
            example:
              refresh_token: the-refresh-token
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/verify-email:
    post:
      summary: "Prove an email address, and sign in"
      operationId: verifyEmail
      tags:
      - Auth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/VerifyEmailRequest"
            example:
              email: ada@example.com
              code: "402917"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSigninResult"
              example:
                success: true
                data:
                  mfa_required: false
                  access_token: eyJhbGciOiJFUzI1NiJ9.claims.signature
                  token_type: Bearer
                  expires_in: 900
                  refresh_token: the-refresh-token
                  device_token: the-device-token
                  session:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    device_id: laptop-7
                    device_type: desktop
                    device_name: Chrome on Windows
                    ip_address: 203.0.113.9
                    user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    is_current: false
                    organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    created_at: 2030-01-31T09:00:00Z
                    last_used_at: 2030-01-31T09:00:00Z
                    expires_at: 2030-01-31T09:00:00Z
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  next_step: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-SSO_REQUIRED-EMAIL_NOT_VERIFIED-ACCOUNT_LOCKED-ACCOUNT_DEACTIVATED-USER_BANNED-ACCOUNT_DELETED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/auth/verify-email/resend:
    post:
      summary: Mail a new code and link
      operationId: resendVerification
      tags:
      - Auth
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MailRequest"
            example:
              email: ada@example.com
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-CAPTCHA_FAILED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/avatars/{id}:
    get:
      summary: Get the picture at a user's avatar_url
      operationId: getAvatar
      tags:
      - Users
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: "A JPEG, PNG or WebP image"
          content:
            image/*:
              schema:
                type: string
                format: binary
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/invitations/accept:
    post:
      summary: Accept an invitation to your address
      operationId: acceptInvitation
      tags:
      - Organizations
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InvitationAnswer"
            example:
              token: the-token
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeOrganizationView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Analytical Engines
                  slug: analytical-engines
                  metadata: {}
                  member_count: 1
                  has_owner: true
                  role: member
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-EMAIL_NOT_VERIFIED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/invitations/decline:
    post:
      summary: Decline an invitation to your address
      operationId: declineInvitation
      tags:
      - Organizations
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InvitationAnswer"
            example:
              token: the-token
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-EMAIL_NOT_VERIFIED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/locations:
    get:
      summary: Search for a city by the start of its name
      operationId: searchLocations
      tags:
      - Users
      parameters:
      - name: language
        in: query
        schema:
          type: string
          default: en
      - name: query
        in: query
        schema:
          type: string
      - name: session_token
        in: query
        schema:
          type: string
          description: A UUID shared by one user's searches and the look-up that ends
            them. Google bills them as one.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeListLocationSuggestion"
              example:
                success: true
                data:
                - id: a-place-id
                  name: Porto
                  description: "Porto, Portugal"
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_CONFIGURED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/locations/{id}:
    get:
      summary: "Get the city, state and country of a search result"
      operationId: getLocation
      tags:
      - Users
      parameters:
      - name: id
        in: path
        required: true
        schema:
          type: string
      - name: language
        in: query
        schema:
          type: string
          default: en
      - name: session_token
        in: query
        schema:
          type: string
          description: A UUID shared by one user's searches and the look-up that ends
            them. Google bills them as one.
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeLocationView"
              example:
                success: true
                data:
                  id: a-place-id
                  description: "Porto, Portugal"
                  city: Porto
                  state: Porto
                  country: Portugal
                  country_code: PT
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND-NOT_CONFIGURED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/oauth/requests/{id}:
    get:
      summary: Read the request that brought someone to your own sign-in page
      operationId: getOAuthRequest
      tags:
      - OpenID provider
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeRequestView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  client:
                    client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    name: Grafana
                    first_party: false
                    self_registered: false
                  scopes:
                  - openid
                  - email
                  resources:
                  - https://api.example.com
                  fresh_signin_required: false
                  signed_in_after: 2030-01-31T09:00:00Z
                  consent_required: false
                  redirect_host: grafana.example.com
                  user_code: WDJB-MJHT
                  login_hint: ada@example.com
                  ui_locales: pt en
                  expires_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/oauth/requests/{id}/approve:
    post:
      summary: Sign in to the client as the caller
      operationId: approveOAuthRequest
      tags:
      - OpenID provider
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeOnward"
              example:
                success: true
                data:
                  redirect_to: https://auth.example.com/oauth/continue?request_id=the-id&ticket=the-ticket
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-REAUTH_REQUIRED"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/oauth/requests/{id}/deny:
    post:
      summary: Tell the client that the person said no
      operationId: denyOAuthRequest
      tags:
      - OpenID provider
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeOnward"
              example:
                success: true
                data:
                  redirect_to: https://auth.example.com/oauth/continue?request_id=the-id&ticket=the-ticket
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/organizations:
    get:
      summary: List the organisations that you belong to
      operationId: listOrganizations
      tags:
      - Organizations
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: search
        in: query
        schema:
          type: string
          description: "Finds what has each of these words, in any letter case."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageOrganizationView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Analytical Engines
                  slug: analytical-engines
                  metadata: {}
                  member_count: 1
                  has_owner: true
                  role: member
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    post:
      summary: "Create an organisation, and own it"
      operationId: createOrganization
      tags:
      - Organizations
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CreateOrganizationRequest"
            example:
              name: Analytical Engines
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeOrganizationView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Analytical Engines
                  slug: analytical-engines
                  metadata: {}
                  member_count: 1
                  has_owner: true
                  role: member
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}:
    patch:
      summary: "Change an organisation, with org:write in it"
      operationId: updateOrganization
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UpdateOrganizationRequest"
            example:
              name: Difference Engines
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeOrganizationView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Analytical Engines
                  slug: analytical-engines
                  metadata: {}
                  member_count: 1
                  has_owner: true
                  role: member
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    get:
      summary: Get one of your organisations
      operationId: getOrganization
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeOrganizationView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Analytical Engines
                  slug: analytical-engines
                  metadata: {}
                  member_count: 1
                  has_owner: true
                  role: member
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    delete:
      summary: "Delete an organisation, with org:delete in it"
      operationId: deleteOrganization
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/domains:
    get:
      summary: "List its domains, with sso:write in it"
      operationId: listDomains
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageDomainView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  domain: example.com
                  verified: false
                  txt_name: _latchkey.example.com
                  txt_value: latchkey-verification=3f2b8c1e5d474a9b9c607e1d2a4b8f35
                  verified_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    post:
      summary: "Claim a domain, with sso:write in it"
      operationId: addDomain
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DomainRequest"
            example:
              domain: example.com
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeDomainView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  domain: example.com
                  verified: false
                  txt_name: _latchkey.example.com
                  txt_value: latchkey-verification=3f2b8c1e5d474a9b9c607e1d2a4b8f35
                  verified_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/domains/{domain_id}:
    delete:
      summary: "Give a domain up, with sso:write in it"
      operationId: removeDomain
      tags:
      - Organizations
      parameters:
      - name: domain_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/domains/{domain_id}/verify:
    post:
      summary: "Look for a domain's TXT record, with sso:write in it"
      operationId: verifyDomain
      tags:
      - Organizations
      parameters:
      - name: domain_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeDomainView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  domain: example.com
                  verified: false
                  txt_name: _latchkey.example.com
                  txt_value: latchkey-verification=3f2b8c1e5d474a9b9c607e1d2a4b8f35
                  verified_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/invitations:
    post:
      summary: "Mail an invitation, with members:write in it"
      operationId: invite
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InvitationRequest"
            example:
              email: ada@example.com
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeInvitationView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  organization_name: Analytical Engines
                  email: ada@example.com
                  role: member
                  invited_by: charles@example.com
                  created_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    get:
      summary: "List its open invitations, with members:write in it"
      operationId: listInvitations
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: cursor
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: search
        in: query
        schema:
          type: string
          description: "Finds what has each of these words, in any letter case."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageInvitationView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  organization_name: Analytical Engines
                  email: ada@example.com
                  role: member
                  invited_by: charles@example.com
                  created_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/invitations/{invitation_id}:
    delete:
      summary: "Revoke an invitation, with members:write in it"
      operationId: revokeInvitation
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: invitation_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/logs:
    get:
      summary: "Read who changed what, with org:write in it"
      operationId: listOrganizationLogs
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: cursor
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: search
        in: query
        schema:
          type: string
          description: "Finds what has each of these words, in any letter case."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageOrganizationLogEntry"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  action: member.added
                  actor_type: user
                  actor_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  actor_email: charles@example.com
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  details: {}
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/members:
    get:
      summary: "List its members, with members:read in it"
      operationId: listMembers
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: cursor
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: role
        in: query
        schema:
          type: string
      - name: search
        in: query
        schema:
          type: string
          description: "Finds what has each of these words, in any letter case."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageMemberView"
              example:
                success: true
                data:
                - user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  full_name: Ada Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  role: member
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/members/{user_id}:
    delete:
      summary: "Leave, or with members:write remove a member"
      operationId: removeMember
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: user_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    patch:
      summary: "Change a member's role, with members:write in it"
      operationId: updateMember
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: user_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MemberRoleRequest"
            example:
              role: member
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeMemberView"
              example:
                success: true
                data:
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  full_name: Ada Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  role: member
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/roles:
    get:
      summary: List the roles that its members can hold
      operationId: listRolesOfOrganization
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageRoleView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: support
                  description: Looks after customers
                  permissions:
                  - users:read
                  is_built_in: false
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/scim-groups:
    get:
      summary: "List its directory's groups, with sso:write in it"
      operationId: listScimGroups
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: cursor
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: search
        in: query
        schema:
          type: string
          description: "Finds what has each of these words, in any letter case."
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageScimGroupView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  display_name: Engineering
                  external_id: 00g1a2b3c4
                  role: member
                  member_count: 1
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/scim-groups/{group_id}:
    patch:
      summary: "Map a group to a role, with sso:write in it"
      operationId: mapScimGroup
      tags:
      - Organizations
      parameters:
      - name: group_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GroupRoleRequest"
            example:
              role: member
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeScimGroupView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  display_name: Engineering
                  external_id: 00g1a2b3c4
                  role: member
                  member_count: 1
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/scim-tokens:
    get:
      summary: "List its SCIM tokens, with sso:write in it"
      operationId: listScimTokens
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageScimTokenView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Entra ID
                  role: member
                  token: the-scim-token
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    post:
      summary: "Create a SCIM token, with sso:write in it"
      operationId: createScimToken
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ScimTokenRequest"
            example: {}
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeScimTokenView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Entra ID
                  role: member
                  token: the-scim-token
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/scim-tokens/{token_id}:
    delete:
      summary: "Delete a SCIM token, with sso:write in it"
      operationId: deleteScimToken
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      - name: token_id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/sso:
    put:
      summary: "Set its connection, with sso:write in it"
      operationId: putSso
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SsoRequest"
            example:
              issuer: https://example.okta.invalid
              client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSsoView"
              example:
                success: true
                data:
                  protocol: oidc
                  issuer: https://example.okta.invalid
                  client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  has_client_secret: false
                  default_role: member
                  enforced: false
                  signs_in_owners: false
                  redirect_uri: https://auth.example.com/v1/auth/sso/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35/callback
                  last_signin_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    get:
      summary: "Get its connection, with sso:write in it"
      operationId: getSso
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSsoView"
              example:
                success: true
                data:
                  protocol: oidc
                  issuer: https://example.okta.invalid
                  client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  has_client_secret: false
                  default_role: member
                  enforced: false
                  signs_in_owners: false
                  redirect_uri: https://auth.example.com/v1/auth/sso/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35/callback
                  last_signin_at: 2030-01-31T09:00:00Z
                  created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    delete:
      summary: "Delete its connection, with sso:write in it"
      operationId: deleteSso
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/organizations/{id}/sso/test:
    post:
      summary: "Try its connection, with sso:write in it"
      operationId: testSso
      tags:
      - Organizations
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSsoTrial"
              example:
                success: true
                data:
                  ok: false
                  problem: the token endpoint gave invalid_client. Check the client
                    id and secret
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/sessions:
    get:
      summary: List your live sessions
      operationId: listSessions
      tags:
      - Sessions
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSessionView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  device_id: laptop-7
                  device_type: desktop
                  device_name: Chrome on Windows
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  is_current: false
                  organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    delete:
      summary: End all of your sessions but this one
      operationId: endOtherSessions
      tags:
      - Sessions
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeEndedSessions"
              example:
                success: true
                data:
                  ended: 1
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/sessions/{id}:
    get:
      summary: Get one of your live sessions
      operationId: getSession
      tags:
      - Sessions
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSessionView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  device_id: laptop-7
                  device_type: desktop
                  device_name: Chrome on Windows
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  is_current: false
                  organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    delete:
      summary: End one of your sessions
      operationId: endSession
      tags:
      - Sessions
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/sessions/{id}/refresh:
    post:
      summary: Trade this session's refresh token for new tokens
      operationId: refreshSession
      tags:
      - Sessions
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RefreshRequest"
            example:
              refresh_token: the-refresh-token
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeComplete"
              example:
                success: true
                data:
                  mfa_required: false
                  access_token: eyJhbGciOiJFUzI1NiJ9.claims.signature
                  token_type: Bearer
                  expires_in: 900
                  refresh_token: the-refresh-token
                  device_token: the-device-token
                  session:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    device_id: laptop-7
                    device_type: desktop
                    device_name: Chrome on Windows
                    ip_address: 203.0.113.9
                    user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    is_current: false
                    organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    created_at: 2030-01-31T09:00:00Z
                    last_used_at: 2030-01-31T09:00:00Z
                    expires_at: 2030-01-31T09:00:00Z
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  next_step: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Open to anyone.
      x-access: public
      security: []
  /v1/users/me:
    patch:
      summary: "Change your profile: an absent field is kept, a null one cleared"
      operationId: updateProfile
      tags:
      - Users
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProfileFields"
            example:
              first_name: Ada
              timezone: Europe/Lisbon
              gender: null
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    get:
      summary: Get your account
      operationId: getCurrentUser
      tags:
      - Users
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    delete:
      summary: Delete your account
      operationId: deleteAccount
      tags:
      - Users
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteAccountRequest"
            example:
              password: Plum-Harbour-71
              confirmation: DELETE
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS-UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-REAUTH_REQUIRED-ACCOUNT_LOCKED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/avatar:
    post:
      summary: Set your picture
      operationId: uploadAvatar
      tags:
      - Users
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: "#/components/schemas/AvatarForm"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeAvatarAddress"
              example:
                success: true
                data:
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-UPLOAD_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    delete:
      summary: Remove your picture
      operationId: removeAvatar
      tags:
      - Users
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeAvatarAddress"
              example:
                success: true
                data:
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/consent:
    post:
      summary: Record that you agree to a text
      operationId: recordConsent
      tags:
      - Consents
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ConsentRequest"
            example:
              type: terms
              version: 2030-01
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeConsentView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  type: terms
                  version: 2030-01
                  context: checkout
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  created_at: 2030-01-31T09:00:00Z
                  revoked_at: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/consents:
    get:
      summary: List what you have agreed to
      operationId: listOwnConsents
      tags:
      - Consents
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageConsentView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  type: terms
                  version: 2030-01
                  context: checkout
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  created_at: 2030-01-31T09:00:00Z
                  revoked_at: null
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/deactivate:
    post:
      summary: "Deactivate your account, and end every session"
      operationId: deactivateAccount
      tags:
      - Users
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeactivateRequest"
            example:
              password: Plum-Harbour-71
              reason: A break
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS-UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-REAUTH_REQUIRED-ACCOUNT_LOCKED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/email:
    post:
      summary: Mail a code to your new address
      operationId: requestEmailChange
      tags:
      - Users
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EmailChangeRequest"
            example:
              new_email: ada@example.org
              password: Plum-Harbour-71
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS-UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-REAUTH_REQUIRED-SSO_REQUIRED-ACCOUNT_LOCKED"
        "409":
          $ref: "#/components/responses/EMAIL_EXISTS"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/email/verify:
    post:
      summary: Switch to your new address
      operationId: verifyEmailChange
      tags:
      - Users
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SentCodeRequest"
            example:
              code: "402917"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-SSO_REQUIRED"
        "409":
          $ref: "#/components/responses/EMAIL_EXISTS"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/export:
    get:
      summary: Get everything that is held on you
      operationId: exportOwnData
      tags:
      - Users
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeDataExport"
              example:
                success: true
                data:
                  exported_at: 2030-01-31T09:00:00Z
                  user:
                    id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    email: ada@example.com
                    username: ada
                    full_name: Ada Lovelace
                    first_name: Ada
                    last_name: Lovelace
                    avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    phone: "+14155552671"
                    date_of_birth: 1990-12-10
                    gender: female
                    location:
                      city: Porto
                      state: Porto
                      country: Portugal
                    language: en
                    timezone: Europe/Lisbon
                    metadata: {}
                    app_metadata: {}
                    status: active
                    is_email_verified: true
                    is_phone_verified: false
                    mfa_enabled: false
                    has_password: true
                    profile_complete: true
                    roles:
                    - user
                    permissions:
                    - users:read
                    is_platform_admin: false
                    locked_until: null
                    created_at: 2030-01-31T09:00:00Z
                    updated_at: 2030-01-31T09:00:00Z
                  security_logs:
                  - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    event_type: signin
                    details: {}
                    ip_address: 203.0.113.9
                    user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                    created_at: 2030-01-31T09:00:00Z
                  login_history:
                  - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                    identifier: ada@example.com
                    method: password
                    success: false
                    failure_reason: INVALID_CREDENTIALS
                    ip_address: 203.0.113.9
                    user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                    created_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/grants:
    get:
      summary: List the apps that you have allowed
      operationId: listGrants
      tags:
      - Users
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageConnectedApp"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  client_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Grafana
                  first_party: false
                  scopes:
                  - openid
                  - email
                  resources:
                  - https://api.example.com
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/grants/{client_id}:
    delete:
      summary: "Take back what you allowed an app, and end its tokens"
      operationId: deleteGrant
      tags:
      - Users
      parameters:
      - name: client_id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/invitations:
    get:
      summary: List the invitations to your address
      operationId: listOwnInvitations
      tags:
      - Organizations
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageInvitationView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  organization_name: Analytical Engines
                  email: ada@example.com
                  role: member
                  invited_by: charles@example.com
                  created_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/login-history:
    get:
      summary: List the attempts to sign in to your account
      operationId: listOwnLoginHistory
      tags:
      - Users
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: success
        in: query
        schema:
          type: string
      - name: to
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageLoginAttempt"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  identifier: ada@example.com
                  method: password
                  success: false
                  failure_reason: INVALID_CREDENTIALS
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/organization:
    put:
      summary: Choose this session's active organisation
      description: |-
        The new access token expires when the one that asked for it does.

        Needs a signed-in user.
      operationId: switchOrganization
      tags:
      - Organizations
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SwitchOrganizationRequest"
            example:
              organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeSwitchedToken"
              example:
                success: true
                data:
                  access_token: eyJhbGciOiJFUzI1NiJ9.claims.signature
                  token_type: Bearer
                  expires_in: 900
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/passkeys:
    get:
      summary: List your passkeys
      operationId: listPasskeys
      tags:
      - Passkeys
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PagePasskeyView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Laptop
                  credential_id: Y3JlZGVudGlhbC1pZA
                  transports:
                  - hybrid
                  - internal
                  is_backed_up: false
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
    post:
      summary: Add the passkey that was created
      operationId: addPasskey
      tags:
      - Passkeys
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewPasskeyRequest"
            example:
              name: Laptop
              response:
                clientDataJSON: e30
                attestationObject: oA
        required: true
      responses:
        "201":
          description: Created
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopePasskeyView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Laptop
                  credential_id: Y3JlZGVudGlhbC1pZA
                  transports:
                  - hybrid
                  - internal
                  is_backed_up: false
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/passkeys/options:
    post:
      summary: Get the options to create a passkey with
      operationId: getPasskeyCreationOptions
      tags:
      - Passkeys
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ConfirmedRequest"
            example:
              password: Plum-Harbour-71
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeCreationOptions"
              example:
                success: true
                data:
                  challenge: Y2hhbGxlbmdl
                  rp:
                    id: example.com
                    name: Latchkey
                  user:
                    id: dXNlci1oYW5kbGU
                    name: ada@example.com
                    displayName: Ada Lovelace
                  pubKeyCredParams:
                  - type: public-key
                    alg: -7
                  excludeCredentials:
                  - type: public-key
                    id: Y3JlZGVudGlhbC1pZA
                    transports:
                    - hybrid
                    - internal
                  authenticatorSelection:
                    residentKey: required
                    requireResidentKey: false
                    userVerification: preferred
                  attestation: none
                  timeout: 1
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS-UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-REAUTH_REQUIRED-ACCOUNT_LOCKED"
        "409":
          $ref: "#/components/responses/CONFLICT"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/passkeys/{id}:
    delete:
      summary: Remove a passkey
      operationId: removePasskey
      tags:
      - Passkeys
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/password:
    patch:
      summary: "Set or change your password, and end your other sessions"
      operationId: changePassword
      tags:
      - Users
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PasswordChangeRequest"
            example:
              current_password: Plum-Harbour-71
              new_password: Quince-Lantern-48
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/INVALID_CREDENTIALS-UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-REAUTH_REQUIRED-ACCOUNT_LOCKED"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/phone:
    put:
      summary: "Set your phone number, and text it a code"
      operationId: changePhone
      tags:
      - Users
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PhoneRequest"
            example:
              phone: "+14155552671"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "409":
          $ref: "#/components/responses/PHONE_EXISTS"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/phone/verify:
    post:
      summary: Prove your phone number
      operationId: verifyPhone
      tags:
      - Users
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SentCodeRequest"
            example:
              code: "402917"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR-VERIFICATION_FAILED"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "409":
          $ref: "#/components/responses/PHONE_EXISTS"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/security-logs:
    get:
      summary: List what was done to your account
      operationId: listOwnSecurityLog
      tags:
      - Users
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
      - name: event_type
        in: query
        schema:
          type: string
      - name: from
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: to
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSecurityLogEntry"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  event_type: signin
                  details: {}
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/sessions:
    get:
      summary: "List your live sessions, as GET /sessions does"
      operationId: listOwnSessions
      tags:
      - Sessions
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageSessionView"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  device_id: laptop-7
                  device_type: desktop
                  device_name: Chrome on Windows
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  is_current: false
                  organization_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/signout:
    post:
      summary: End this session
      operationId: signOut
      tags:
      - Sessions
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/signout-all:
    post:
      summary: End all of your sessions
      operationId: signOutEverywhere
      tags:
      - Sessions
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/trusted-devices:
    get:
      summary: List the devices that skip your second factor
      operationId: listTrustedDevices
      tags:
      - Sessions
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageTrustedDevice"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  name: Chrome on Windows
                  ip_address: 203.0.113.9
                  trusted_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/trusted-devices/{id}:
    delete:
      summary: Stop trusting a device
      operationId: removeTrustedDevice
      tags:
      - Sessions
      parameters:
      - name: id
        in: path
        required: true
        schema:
          $ref: "#/components/schemas/UUID"
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeVoid"
              example:
                success: true
                data: null
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "404":
          $ref: "#/components/responses/NOT_FOUND"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/users/me/username:
    put:
      summary: Set or change your username
      operationId: changeUsername
      tags:
      - Users
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UsernameRequest"
            example:
              username: ada
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EnvelopeUserView"
              example:
                success: true
                data:
                  id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  first_name: Ada
                  last_name: Lovelace
                  avatar_url: https://auth.example.com/v1/avatars/3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  phone: "+14155552671"
                  date_of_birth: 1990-12-10
                  gender: female
                  location:
                    city: Porto
                    state: Porto
                    country: Portugal
                  language: en
                  timezone: Europe/Lisbon
                  metadata: {}
                  app_metadata: {}
                  status: active
                  is_email_verified: true
                  is_phone_verified: false
                  mfa_enabled: false
                  has_password: true
                  profile_complete: true
                  roles:
                  - user
                  permissions:
                  - users:read
                  is_platform_admin: false
                  locked_until: null
                  created_at: 2030-01-31T09:00:00Z
                  updated_at: 2030-01-31T09:00:00Z
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN"
        "409":
          $ref: "#/components/responses/USERNAME_EXISTS"
        "413":
          $ref: "#/components/responses/PAYLOAD_TOO_LARGE"
        "415":
          $ref: "#/components/responses/UNSUPPORTED_MEDIA_TYPE"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs a signed-in user.
      x-access: signed-in
      security:
      - bearerAuth: []
  /v1/views/active-sessions:
    get:
      summary: List all live sessions
      operationId: listActiveSessions
      tags:
      - Views
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageActiveSession"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  device_type: desktop
                  device_name: Chrome on Windows
                  ip_address: 203.0.113.9
                  created_at: 2030-01-31T09:00:00Z
                  last_used_at: 2030-01-31T09:00:00Z
                  expires_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `views:read`.
      x-access: permission
      x-permission: views:read
      security:
      - bearerAuth: []
  /v1/views/active-users:
    get:
      summary: List the users who are active and not locked
      operationId: listActiveUsers
      tags:
      - Views
      parameters:
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageActiveUser"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  email: ada@example.com
                  username: ada
                  full_name: Ada Lovelace
                  roles:
                  - user
                  mfa_enabled: false
                  created_at: 2030-01-31T09:00:00Z
                  last_signin_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `views:read`.
      x-access: permission
      x-permission: views:read
      security:
      - bearerAuth: []
  /v1/views/recent-failed-logins:
    get:
      summary: List the failed sign-ins of the last 24 hours
      operationId: listRecentFailedLogins
      tags:
      - Views
      parameters:
      - name: cursor
        in: query
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          default: 20
          maximum: 100
          minimum: 1
      - name: page
        in: query
        schema:
          type: integer
          default: 1
          minimum: 1
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PageFailedLogin"
              example:
                success: true
                data:
                - id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  user_id: 3f2b8c1e-5d47-4a9b-9c60-7e1d2a4b8f35
                  identifier: ada@example.com
                  method: password
                  failure_reason: INVALID_CREDENTIALS
                  ip_address: 203.0.113.9
                  user_agent: Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0
                  created_at: 2030-01-31T09:00:00Z
                meta:
                  page: 1
                  limit: 20
                  total: 1
                  next_cursor: AAZGl2dCAAA_K4weXUdKm5xgfh0qS481
        "400":
          $ref: "#/components/responses/VALIDATION_ERROR"
        "401":
          $ref: "#/components/responses/UNAUTHORIZED-TOKEN_EXPIRED"
        "403":
          $ref: "#/components/responses/FORBIDDEN-MFA_REQUIRED"
        "429":
          $ref: "#/components/responses/RATE_LIMITED"
        "503":
          $ref: "#/components/responses/UNAVAILABLE"
      description: Needs the permission `views:read`.
      x-access: permission
      x-permission: views:read
      security:
      - bearerAuth: []
info:
  title: Latchkey
  version: "1"
  description: |-
    Sign-up, sign-in, sessions, second factors and user administration, behind your own screens.

    A success is `{"success": true, "data": …}` and a failure is `{"success": false, "error": {"code": …}}`.
    Branch on the code: messages may change. To try a route here, sign in and give the `access_token` to Authorize.
  license:
    name: Apache-2.0
    identifier: Apache-2.0
servers:
- url: /
