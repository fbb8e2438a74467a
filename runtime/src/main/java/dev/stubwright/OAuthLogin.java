package dev.stubwright;

import static java.util.Objects.requireNonNull;

import dev.stubwright.internal.auth.CodeFlow;
import dev.stubwright.internal.auth.DeviceFlow;
import dev.stubwright.internal.auth.LoginChoices;
import dev.stubwright.internal.format.Keys;
import dev.stubwright.internal.settings.SettingsBuilder;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Logs a person in with OAuth 2, by the device flow or through a browser, and gives a credential for a client.
 *
 * <pre>{@code
 * OAuthLogin.Device login = OAuthLogin.of(client, "my-tool").scopes("read").startDevice();
 * System.out.println("Enter " + login.userCode() + " at " + login.verificationUri());
 * Credential person = login.await();
 * }</pre>
 *
 * <p>The server's URLs come from the description, and a relative one is resolved against the base URL. Requests use the
 * client's connections, but not its headers or interceptors. A login that the server refuses is a
 * {@link TransportException} with the reason {@code TOKEN}. Not thread-safe; it can start any number of logins.
 */
public final class OAuthLogin {
    private final Client client;
    private final LoginChoices choices;

    private OAuthLogin(Client client, String clientId) {
        this.client = client;
        this.choices = new LoginChoices(
                (request, settings) -> client.engine.send(request, settings, null),
                client.api,
                client.settings,
                clientId);
    }

    /** A login to the client's API, for the program that its authorization server knows by this id. */
    public static OAuthLogin of(Client client, String clientId) {
        return new OAuthLogin(client, requireNonNull(clientId, "The client id is null"));
    }

    /** Gives the program's secret. A public client, such as a command-line tool, has none. */
    public OAuthLogin clientSecret(String secret) {
        choices.clientSecret = requireNonNull(secret, "The client secret is null");
        return this;
    }

    /** Sends the client's id and secret as form fields rather than by HTTP Basic. */
    public OAuthLogin secretInBody() {
        choices.secretInBody = true;
        return this;
    }

    /**
     * Takes the URLs from this security scheme. The default is the first that has the flow, or else OpenID Connect.
     *
     * @throws IllegalArgumentException if the description has no such scheme
     */
    public OAuthLogin scheme(String schemeName) {
        client.api.requireSchemes(Set.of(schemeName));
        choices.scheme = schemeName;
        return this;
    }

    /** Asks for these scopes. The default is {@code openid} with OpenID Connect, and otherwise the server's choice. */
    public OAuthLogin scopes(String... scopes) {
        choices.scopes = List.of(scopes);
        return this;
    }

    /** Adds a field, such as {@code audience} or {@code prompt}, to the request that starts the login. */
    public OAuthLogin parameter(String name, String value) {
        choices.parameters = SettingsBuilder.with(choices.parameters, name, value);
        return this;
    }

    /** Takes the URLs from this OpenID Connect discovery document rather than from the description. */
    public OAuthLogin discoveryUrl(String url) {
        return url(Keys.OPEN_ID_CONNECT_URL, url);
    }

    /** Sends the browser to this URL rather than the description's. */
    public OAuthLogin authorizationUrl(String url) {
        return url(Keys.AUTHORIZATION_URL, url);
    }

    /** Asks this URL for a device's codes rather than the description's. */
    public OAuthLogin deviceAuthorizationUrl(String url) {
        return url(Keys.DEVICE_AUTHORIZATION_URL, url);
    }

    /** Fetches tokens from this URL rather than the description's. */
    public OAuthLogin tokenUrl(String url) {
        return url(Keys.TOKEN_URL, url);
    }

    /** Tells the listener of the login's refresh token and of each that replaces it, so that they can be stored. */
    public OAuthLogin onRefreshToken(Consumer<String> listener) {
        choices.refreshListener = requireNonNull(listener, "listener");
        return this;
    }

    /**
     * Starts the device flow, in which the person enters a code in any browser. This asks the server for the code.
     *
     * @throws RequestException if a URL that the flow needs is not known
     */
    @CheckReturnValue
    public Device startDevice() {
        return new Device(new DeviceFlow(choices));
    }

    /**
     * Starts the authorization code flow with PKCE, in which the person's browser is sent back to your program.
     *
     * @param redirectUri where it is sent back to, as registered with the server
     * @throws RequestException if a URL that the flow needs is not known
     */
    @CheckReturnValue
    public Browser startBrowser(String redirectUri) {
        return new Browser(new CodeFlow(choices, requireNonNull(redirectUri, "The redirect URI is null")));
    }

    private OAuthLogin url(String key, String url) {
        choices.urls = SettingsBuilder.with(choices.urls, key, url);
        return this;
    }

    /** A login by the device flow. Show the person the code and the page, then {@link #await} their decision. */
    public static final class Device {
        private final DeviceFlow flow;

        private Device(DeviceFlow flow) {
            this.flow = flow;
        }

        /** The code for the person to enter. */
        public String userCode() {
            return flow.userCode;
        }

        /** The page on which to enter it. */
        public URI verificationUri() {
            return flow.verificationUri;
        }

        /** That page with the code filled in, for a link or a QR code, if the server gave one. */
        public Optional<URI> verificationUriComplete() {
            return Optional.ofNullable(flow.completeUri);
        }

        /** When the code stops working. */
        public Instant expiresAt() {
            return flow.expiresAt;
        }

        /**
         * Waits until the person has approved, however long the client's timeout is, and returns their credential.
         *
         * @throws TransportException if they refuse, the code expires or the thread is interrupted
         */
        public Credential.OAuth await() {
            return flow.await();
        }
    }

    /** A login through a browser. Open its {@link #url}, then {@link #finish} with the URL that comes back. Thread-safe. */
    public static final class Browser {
        private final CodeFlow flow;

        private Browser(CodeFlow flow) {
            this.flow = flow;
        }

        /** The page for the person's browser. */
        public URI url() {
            return flow.url;
        }

        /** The random {@code state} that the redirect will carry, by which a server can find this login among others. */
        public String state() {
            return flow.state;
        }

        /**
         * Trades the redirect's code for tokens, and returns the person's credential.
         *
         * @param redirected the URL that the browser was sent back to, of which only the query is read
         * @throws RequestException if that is not this login's answer, or its code has been used
         * @throws TransportException if the person or the server refuses
         */
        public Credential.OAuth finish(URI redirected) {
            return flow.redeem(redirected);
        }
    }
}
