package dev.stubwright.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stubwright.Credential;
import dev.stubwright.OAuthLogin;
import dev.stubwright.RequestException;
import dev.stubwright.TransportException.Reason;
import dev.stubwright.faults.club.ClubClient;
import dev.stubwright.faults.shop.ShopClient;
import dev.stubwright.loopback.LoopbackServer;
import dev.stubwright.testing.FakeServer;
import java.io.IOException;
import java.net.URI;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LoginTest extends ShopFixture {
    private static final String CODES =
            "{'device_code':'dev-1','user_code':'WDJB','verification_uri':'/#/enter','interval':0,'expires_in':%s}";

    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final List<String> stored = new CopyOnWriteArrayList<>();

    /** The authorization server gives these answers in turn; one with an error is a 400. */
    private ClubClient club(String... answers) throws IOException {
        server = closing(new LoopbackServer(exchange -> {
            if (exchange.target().equals("/me")) {
                exchange.reply(200, exchange.header("Authorization"), "Content-Type", "text/plain");
                return;
            }
            asked.add((exchange.target() + " " + exchange.text()).strip());
            String answer = answers[asked.size() - 1].replace('\'', '"');
            if (answer.isEmpty()) {
                exchange.reset();
            } else {
                json(exchange, answer.contains("error") ? 400 : 200, answer);
            }
        }));
        return closing(ClubClient.builder().baseUrl(server.url("")).build());
    }

    private static String whoAmI(ClubClient client, Credential credential) {
        return client.whoAmI()
                .configure(o -> o.credential("member", credential))
                .send();
    }

    @Test
    void aPasswordIsSentAgainOnlyWhenItsRefreshTokenFails() throws Exception {
        ClubClient client = club(
                "{'access_token':'t1','expires_in':0,'refresh_token':'r1'}",
                "{'access_token':'t2','expires_in':0,'refresh_token':'r2'}",
                "{'error':'invalid_grant'}",
                "{'access_token':'t3'}");
        Credential ann = Credential.password("app", null, "ann", "p&w").onRefreshToken(stored::add);

        assertThat(Stream.generate(() -> whoAmI(client, ann)).limit(4))
                .containsExactly("Bearer t1", "Bearer t2", "Bearer t3", "Bearer t3");

        String login = "/password/token grant_type=password&username=ann&password=p%26w&scope=read&client_id=app";
        assertThat(asked)
                .containsExactly(
                        login,
                        "/password/refresh grant_type=refresh_token&refresh_token=r1&client_id=app",
                        "/password/refresh grant_type=refresh_token&refresh_token=r2&client_id=app",
                        login);
        assertThat(stored).containsExactly("r1", "r2");
    }

    @Test
    void aWrongPasswordIsReportedWithoutIt() throws Exception {
        ClubClient client = club("{'error':'invalid_grant','error_description':'hunter2 is wrong'}");

        assertThat(assertFails(Reason.TOKEN, () -> whoAmI(client, Credential.password("ann", "hunter2"))))
                .hasMessageEndingWith("400: invalid_grant *** is wrong");
        assertThat(asked)
                .containsExactly("/password/token grant_type=password&username=ann&password=hunter2&scope=read");
    }

    @Test
    void aDeviceWaitsThroughPendingAnswersAndABrokenConnection() throws Exception {
        ClubClient client = club(
                CODES.formatted(60),
                "{'error':'authorization_pending'}",
                "",
                "{'access_token':'t1','refresh_token':'r1'}",
                "{'access_token':'t2'}");

        OAuthLogin.Device login = OAuthLogin.of(client, "app")
                .scopes("read")
                .parameter("audience", "club")
                .onRefreshToken(stored::add)
                .startDevice();
        Credential.OAuth person = login.await();

        assertThat(login.userCode()).isEqualTo("WDJB");
        assertThat(login.verificationUri()).hasToString(server.url("/#/enter"));
        assertThat(whoAmI(client, person)).isEqualTo("Bearer t1");
        assertThat(whoAmI(client, person.secretInBody())).isEqualTo("Bearer t1");
        assertThat(whoAmI(client, person.scopes("less"))).isEqualTo("Bearer t2");
        String poll =
                "/device/token grant_type=urn%3Aietf%3Aparams%3Aoauth%3Agrant-type%3Adevice_code&device_code=dev-1&client_id=app";
        assertThat(asked)
                .containsExactly(
                        "/device client_id=app&audience=club&scope=read",
                        poll,
                        poll,
                        poll,
                        "/device/token grant_type=refresh_token&refresh_token=r1&scope=less&client_id=app");
        assertThat(stored).containsExactly("r1");
    }

    @Test
    void aDeviceSlowsDownAndEndsWhenItsCodeExpires() throws Exception {
        OAuthLogin.Device login = OAuthLogin.of(
                        club(CODES.formatted(2), "{'error':'slow_down'}", "{'error':'authorization_pending'}"), "app")
                .startDevice();

        assertThat(assertFails(Reason.TOKEN, login::await)).hasMessageContaining("expired");
        assertThat(asked).hasSize(3);
    }

    @Test
    void aDeviceThatIsRefusedOrInterruptedSaysSo() throws Exception {
        OAuthLogin.Device login = OAuthLogin.of(club(CODES.formatted(60), "{'error':'access_denied'}"), "app")
                .startDevice();

        assertThat(assertFails(Reason.TOKEN, login::await)).hasMessageEndingWith("access_denied");
        Thread.currentThread().interrupt();
        assertFails(Reason.CANCELLED, login::await);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aBrowsersCodeIsRedeemedOnceWithTheKeyThatItsUrlPromised() throws Exception {
        ClubClient client = club("{'access_token':'t1','expires_in':3600}");
        OAuthLogin.Browser login =
                OAuthLogin.of(client, "app").scopes("read", "write").startBrowser("app:/back");
        URI back = URI.create("/back?code=c%2F1&state=" + login.state());

        assertThatThrownBy(() -> login.finish(URI.create("/back?code=other&state=forged")))
                .isInstanceOf(RequestException.class);
        assertThat(whoAmI(client, login.finish(back))).isEqualTo("Bearer t1");
        assertThatThrownBy(() -> login.finish(back)).hasMessageContaining("has been used");

        String verifier = asked.get(0).replaceAll(".*code_verifier=([\\w-]{43})&.*", "$1");
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(UTF_8));
        assertThat(asked)
                .containsExactly(
                        "/code/token grant_type=authorization_code&code=c%2F1&redirect_uri=app%3A%2Fback&code_verifier="
                                + verifier + "&client_id=app");
        assertThat(login.url())
                .hasToString(server.url(
                                "/authorize?tenant=1&response_type=code&client_id=app&redirect_uri=app%3A%2Fback&scope=read%20write&state=")
                        + login.state() + "&code_challenge="
                        + Base64.getUrlEncoder().withoutPadding().encodeToString(digest)
                        + "&code_challenge_method=S256");
    }

    @Test
    void aRefusalInTheBrowserAndALoginThatHasRunOutAreNamed() throws Exception {
        ClubClient client = club("{'access_token':'t1','expires_in':0}");
        OAuthLogin.Browser login = OAuthLogin.of(client, "app").startBrowser("app:/back");

        assertThat(assertFails(
                        Reason.TOKEN,
                        () -> login.finish(
                                URI.create("/?error=access_denied&error_description=Said+no&state=" + login.state()))))
                .hasMessage("The login was refused: access_denied Said no");
        Credential person = login.finish(URI.create("/?code=c&state=" + login.state()));
        assertThat(assertFails(Reason.TOKEN, () -> whoAmI(client, person))).hasMessageEndingWith("log in again");
    }

    @Test
    void discoveryGivesTheUrlsThatTheDescriptionLacks() throws Exception {
        ShopClient shop = client(exchange ->
                json(exchange, 200, "{\"authorization_endpoint\":\"/found\",\"token_endpoint\":\"/token\"}"));

        assertThat(OAuthLogin.of(shop, "app")
                        .scheme("openId")
                        .startBrowser("app:/")
                        .url()
                        .toString())
                .startsWith(server.url("/found?"))
                .contains("&scope=openid&");
        assertThat(OAuthLogin.of(shop, "app").startBrowser("app:/").url()).hasPath("/person/authorize");
        assertThat(assertFails(Reason.TOKEN, () -> OAuthLogin.of(shop, "app").startDevice()))
                .hasMessageEndingWith("no usable device_authorization_endpoint");
        assertThatThrownBy(() -> OAuthLogin.of(shop, "app").scheme("person").startDevice())
                .hasMessageEndingWith("set deviceAuthorizationUrl or discoveryUrl on the login");
    }

    @Test
    void theFakeServerPlaysEveryFlow() {
        ClubClient client = closing(ClubClient.builder()
                .baseUrl("http://127.0.0.1")
                .transport(new FakeServer())
                .build());
        OAuthLogin.Browser browser = OAuthLogin.of(client, "app").startBrowser("app:/");

        for (Credential person : List.of(
                Credential.password("ann", "pw"),
                OAuthLogin.of(client, "app").startDevice().await(),
                browser.finish(URI.create("/?code=c&state=" + browser.state())))) {
            assertThat(client.whoAmI()
                            .configure(o -> o.credential("member", person))
                            .prepare()
                            .headers()
                            .firstValue("Authorization"))
                    .contains("Bearer fake-token");
        }
    }
}
