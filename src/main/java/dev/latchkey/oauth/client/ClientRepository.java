package dev.latchkey.oauth.client;

import dev.latchkey.access.token.SigningAlgorithm;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.OAuthConfig;
import dev.latchkey.platform.crypto.Digests;
import dev.latchkey.platform.db.Row;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.paging.Page;
import dev.latchkey.platform.paging.PageRequest;
import dev.latchkey.platform.paging.Pager;
import dev.latchkey.platform.settings.SettingParsers;
import dev.latchkey.platform.text.TextFormat;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class ClientRepository {
    private static final String SETTINGS = """
            name, type, enabled, first_party, grant_types, scopes, resources, redirect_uris, post_logout_redirect_uris,
            backchannel_logout_uri, jwks, id_token_signed_response_alg, access_token_type
            """;
    private static final String VALUES = "?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?";
    private static final String COLUMNS = SETTINGS + """
            , id, client_id, source, created_at, updated_at,
            array_remove(ARRAY[encode(secret_hash, 'hex'),
                               CASE WHEN previous_secret_expires_at > now() THEN encode(previous_secret_hash, 'hex') END], NULL) AS hashes,
            CASE WHEN previous_secret_expires_at > now() THEN previous_secret_expires_at END AS previous_expires_at
            """;
    private static final String SELECT = "SELECT " + COLUMNS + " FROM auth.oauth_clients ";
    private static final String BY_CLIENT_ID = SELECT + "WHERE client_id = ?";

    private final Sql sql;
    private final Pager pager;
    private final OAuthConfig config;

    ClientRepository(Sql sql, Pager pager, OAuthConfig config) {
        this.sql = sql;
        this.pager = pager;
        this.config = config;
    }

    Optional<OAuthClient> byClientId(String clientId) {
        return sql.firstRepeatable(BY_CLIENT_ID, this::read, clientId);
    }

    public Optional<OAuthClient> byId(UUID id) {
        return sql.first(SELECT + "WHERE id = ?", this::read, id);
    }

    /** By either id, as a {@code client_id} that is a URL fits badly in a path. */
    public OAuthClient get(String name) {
        Optional<OAuthClient> found = byClientId(name)
                .or(() ->
                        TextFormat.UUID_FORM.matcher(name).matches() ? byId(UUID.fromString(name)) : Optional.empty());
        return found.orElseThrow(() -> ApiException.notFound("client"));
    }

    public OAuthClient lock(String name) {
        return sql.first(
                        SELECT + "WHERE id = ? FOR NO KEY UPDATE",
                        this::read,
                        get(name).id())
                .orElseThrow(() -> ApiException.notFound("client"));
    }

    public Page<OAuthClient> list(@Nullable ClientSource source, PageRequest page) {
        return pager.page(
                COLUMNS, "auth.oauth_clients", new Where().andIfGiven("source = ?", source), page, this::read);
    }

    List<OAuthClient> declared() {
        return sql.list(SELECT + "WHERE source = 'file'", this::read);
    }

    /** Makes replicas that start or fetch together take turns, until their transactions end. */
    void lockName(String name) {
        sql.lock("oauth client " + name);
    }

    OAuthClient insert(
            UUID id, String clientId, ClientSource source, ClientSettings settings, @Nullable String secret) {
        return sql.one(
                "INSERT INTO auth.oauth_clients (" + SETTINGS + ", id, client_id, source, secret_hash) VALUES ("
                        + VALUES + ", ?, ?, ?, ?) RETURNING " + COLUMNS,
                this::read,
                arguments(settings, id, clientId, source, secret == null ? null : Digests.sha256(secret)));
    }

    OAuthClient update(UUID id, ClientSource source, ClientSettings settings) {
        return sql.one(
                "UPDATE auth.oauth_clients SET (" + SETTINGS + ", source, updated_at) = (" + VALUES
                        + ", ?, now()) WHERE id = ? RETURNING " + COLUMNS,
                this::read,
                arguments(settings, source, id));
    }

    void setEnabled(UUID id, boolean isEnabled) {
        sql.update("UPDATE auth.oauth_clients SET enabled = ? WHERE id = ?", isEnabled, id);
    }

    void touch(UUID id) {
        sql.update("UPDATE auth.oauth_clients SET updated_at = now() WHERE id = ?", id);
    }

    OAuthClient replaceSecret(UUID id, @Nullable String secret, Duration grace) {
        return sql.one("""
                UPDATE auth.oauth_clients
                SET secret_hash = ?, previous_secret_hash = secret_hash, updated_at = now(),
                    previous_secret_expires_at = CASE WHEN secret_hash IS NOT NULL THEN now() + ?::interval END
                WHERE id = ? RETURNING
                """ + COLUMNS, this::read, secret == null ? null : Digests.sha256(secret), grace, id);
    }

    void delete(UUID id) {
        sql.update("DELETE FROM auth.oauth_clients WHERE id = ?", id);
    }

    private static @Nullable Object[] arguments(ClientSettings settings, @Nullable Object... following) {
        List<@Nullable Object> all = new ArrayList<>(Arrays.asList(
                settings.name(),
                settings.type(),
                settings.isEnabled(),
                settings.isFirstParty(),
                settings.grantTypes(),
                settings.allowed().scopes(),
                settings.allowed().resources(),
                settings.redirectUris(),
                settings.postLogoutRedirectUris(),
                settings.backchannelLogoutUri(),
                settings.jwks(),
                settings.idTokenAlgorithm(),
                settings.accessTokenType()));
        all.addAll(Arrays.asList(following));
        return all.toArray();
    }

    /** What a self-made client may do follows the settings of today, and not those of the day it came. */
    private OAuthClient read(Row row) {
        ClientSource source = row.constant("source", ClientSource.class);
        ClientSettings settings = new ClientSettings(
                row.text("name"),
                row.constant("type", ClientType.class),
                row.flag("enabled") && (config.allowsDynamicClients() || !source.isSelfMade()),
                row.flag("first_party"),
                row.texts("grant_types").stream()
                        .map(type -> SettingParsers.choice(type, GrantType.class))
                        .toList(),
                source.isSelfMade() ? config.dynamicAccess() : Access.read(row),
                row.texts("redirect_uris"),
                row.texts("post_logout_redirect_uris"),
                row.textOrNull("backchannel_logout_uri"),
                row.textOrNull("jwks"),
                row.constant("id_token_signed_response_alg", SigningAlgorithm.class),
                row.text("access_token_type"));
        return new OAuthClient(
                row.uuid("id"),
                row.text("client_id"),
                source,
                settings,
                new OAuthClient.Secrets(row.texts("hashes"), row.instantOrNull("previous_expires_at")),
                row.instant("created_at"),
                row.instant("updated_at"));
    }
}
