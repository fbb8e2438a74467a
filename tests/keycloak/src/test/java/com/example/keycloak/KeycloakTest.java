package com.example.keycloak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.example.keycloak.model.ClientRepresentation;
import com.example.keycloak.model.UserRepresentation;
import dev.stubwright.Credential;
import dev.stubwright.OAuthLogin;
import dev.stubwright.TransportException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Keycloak's description declares no security scheme, so every credential is given by {@code authorization}. */
@Timeout(120)
class KeycloakTest {
    private static final String REALM = "master";
    private static final String TOKEN_URL = "/realms/master/protocol/openid-connect/token";
    private static final String REDIRECT = "com.example.tool:/back";
    private static final String PASSWORD = System.getenv("KEYCLOAK_PASSWORD");
    private static final KeycloakClient ANONYMOUS =
            KeycloakClient.builder().baseUrl(System.getenv("KEYCLOAK_URL")).build();

    private final List<String> stored = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void registerATool() {
        ClientRepresentation tool = ClientRepresentation.builder()
                .clientId("tool")
                .publicClient(true)
                .redirectUris(List.of(REDIRECT))
                .attributes(Map.of(
                        "oauth2.device.authorization.grant.enabled",
                        "true",
                        "oauth2.device.polling.interval",
                        "1",
                        "pkce.code.challenge.method",
                        "S256"))
                .build();
        try (KeycloakClient keycloak = as(administrator())) {
            keycloak.clients().post(REALM, tool).send();
        }
    }

    @AfterAll
    static void close() {
        ANONYMOUS.close();
    }

    private static Credential.OAuth administrator() {
        return Credential.password("admin-cli", null, "admin", PASSWORD).tokenUrl(TOKEN_URL);
    }

    private static KeycloakClient as(Credential credential) {
        return ANONYMOUS.toBuilder().authorization(credential).build();
    }

    private OAuthLogin login() {
        return OAuthLogin.of(ANONYMOUS, "tool")
                .discoveryUrl("/realms/master/.well-known/openid-configuration")
                .onRefreshToken(stored::add);
    }

    /** Creates a user, lists it, and deletes it. */
    private static void assertManagesUsers(Credential credential) {
        try (KeycloakClient keycloak = as(credential)) {
            UsersApi users = keycloak.users();
            users.post(
                            REALM,
                            UserRepresentation.builder()
                                    .username("ann")
                                    .firstName("Änn")
                                    .build())
                    .send();

            List<UserRepresentation> found =
                    users.get(REALM).username("ann").exact(true).send();
            assertThat(found).extracting(user -> user.firstName().orElseThrow()).containsExactly("Änn");

            users.deleteByUserId(REALM, found.get(0).id().orElseThrow()).send();
            assertThat(users.get(REALM).username("ann").exact(true).send()).isEmpty();
        }
    }

    @Test
    void noCredentialOrAWrongOneIsRefused() {
        assertThat(ANONYMOUS.users().get(REALM).exchange().status()).isEqualTo(401);
        assertThatThrownBy(() -> assertManagesUsers(
                        Credential.password("admin-cli", null, "admin", "wrong").tokenUrl(TOKEN_URL)))
                .isInstanceOf(TransportException.class)
                .hasMessageContaining("invalid_grant");
    }

    @Test
    void clientCredentialsWork() {
        assertManagesUsers(Credential.clientCredentials("robot", PASSWORD).tokenUrl(TOKEN_URL));
    }

    @Test
    void aPasswordWorksAndSoDoesTheRefreshTokenThatItGets() {
        assertManagesUsers(administrator().onRefreshToken(stored::add));
        assertManagesUsers(Credential.refreshToken("admin-cli", null, stored.get(0))
                .tokenUrl(TOKEN_URL)
                .onRefreshToken(stored::add));

        assertThat(stored).hasSize(2).doesNotHaveDuplicates();
    }

    @Test
    void theDeviceFlowWorks() throws Exception {
        OAuthLogin.Device device = login().startDevice();
        CompletableFuture<Credential> person = CompletableFuture.supplyAsync(device::await);

        new Person(PASSWORD).visit(device.verificationUriComplete().orElseThrow());

        assertManagesUsers(person.get());
        assertThat(stored).hasSize(1);
    }

    @Test
    void theAuthorizationCodeWorksAndIsRenewed() throws Exception {
        OAuthLogin.Browser browser = login().startBrowser(REDIRECT);

        Credential.OAuth person = browser.finish(new Person(PASSWORD).visit(browser.url()));

        assertManagesUsers(person);
        assertManagesUsers(person.scopes("openid"));
        assertThat(stored).hasSize(2);
    }
}
