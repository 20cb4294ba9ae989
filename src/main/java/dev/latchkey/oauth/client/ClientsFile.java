package dev.latchkey.oauth.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.latchkey.access.token.TokenConfig;
import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.platform.check.Finding;
import dev.latchkey.platform.check.SetupCheck;
import dev.latchkey.platform.check.Trial;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.RequestParser;
import dev.latchkey.platform.settings.StartOrder;
import io.quarkus.arc.All;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** At each start, makes the stored clients of the source {@code file} equal to those of {@code OAUTH_CLIENTS_FILE}. */
@ApplicationScoped
class ClientsFile implements SetupCheck {
    private static final int SHORTEST_SECRET = 16;

    private final OAuthConfig config;
    private final ClientRepository clients;
    private final ClientStore store;
    private final ClientRules rules;
    private final RequestParser parser;
    private final TokenConfig tokens;

    ClientsFile(
            OAuthConfig config,
            ClientRepository clients,
            ClientStore store,
            ClientRules rules,
            RequestParser parser,
            TokenConfig tokens) {
        this.config = config;
        this.clients = clients;
        this.store = store;
        this.rules = rules;
        this.parser = parser;
        this.tokens = tokens;
    }

    void apply(
            @Observes @Priority(StartOrder.DECLARED_CLIENTS) StartupEvent start, @All List<ClientDeclaration> builtIn) {
        Map<String, Declared> declared = new LinkedHashMap<>();
        builtIn.stream()
                .map(client -> check(parser.readTree(client.json().getBytes(UTF_8))))
                .forEach(client -> declared.put(client.id(), client));
        config.clientsFile().map(this::read).ifPresent(declared::putAll);
        declared.values()
                .forEach(client -> store.put(client.id(), ClientSource.FILE, client.settings(), client.secret()));
        clients.declared().stream()
                .filter(client -> !declared.containsKey(client.clientId()))
                .forEach(store::delete);
    }

    @Override
    public List<Trial> trials() {
        return config
                .clientsFile()
                .map(file -> new Trial("Clients file", List.of("OAUTH_CLIENTS_FILE"), () -> tryToRead(file)))
                .stream()
                .toList();
    }

    private Finding tryToRead(String file) {
        try {
            return Finding.ok("Clients that it declares: " + read(file).size() + ".");
        } catch (ConfigurationException problem) {
            return Finding.failure(String.valueOf(problem.getMessage()));
        }
    }

    private Map<String, Declared> read(String file) {
        Map<String, Declared> declared = new LinkedHashMap<>();
        try {
            JsonNode list = parser.readTree(Files.readAllBytes(Path.of(file)));
            if (!list.isArray()) {
                throw new ConfigurationException("OAUTH_CLIENTS_FILE must hold a JSON array of clients");
            }
            for (JsonNode entry : list) {
                Declared client = check(entry);
                if (declared.containsKey(client.id())) {
                    throw ApiException.invalid("client_id", "is repeated");
                }
                declared.put(client.id(), client);
            }
            return declared;
        } catch (IOException e) {
            throw new ConfigurationException("OAUTH_CLIENTS_FILE must be the path of a file that can be read");
        } catch (ApiException problem) {
            throw new ConfigurationException(
                    "OAUTH_CLIENTS_FILE, at client " + (declared.size() + 1) + ": " + problem.getMessage());
        }
    }

    private Declared check(JsonNode entry) {
        if (!(entry instanceof ObjectNode object)) {
            throw ApiException.invalid("it", "must be an object");
        }
        DeclaredClient given = parser.bind(object, DeclaredClient.class);
        ClientSettings settings = rules.apply(given, ClientSettings.DEFAULTS);
        String secret = given.clientSecret;
        if (given.clientId.equals(tokens.audience())) {
            throw ApiException.invalid("client_id", "must differ from JWT_AUDIENCE");
        }
        if (secret != null && settings.type() == ClientType.PUBLIC) {
            throw ApiException.invalid("client_secret", "is not for a public client");
        }
        if (secret == null ? settings.needsSecret() : secret.length() < SHORTEST_SECRET) {
            throw ApiException.invalid(
                    "client_secret", "must have at least 16 random characters; try: openssl rand -hex 32");
        }
        return new Declared(given.clientId, settings, secret);
    }

    private record Declared(
            String id, ClientSettings settings, @Nullable String secret) {}
}
