package dev.stubwright.loopback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** Self-signed certificates for the loopback address. The usual one is made once for each run. */
public final class Certificates {
    public static final String PASSWORD = UUID.randomUUID().toString();

    private static KeyStore store;
    private static SSLContext context;

    private Certificates() {}

    /** The usual certificate and its key, under the alias {@code mykey}. */
    public static synchronized KeyStore store() {
        if (store == null) {
            store = generate("RSA");
        }
        return store;
    }

    /** A context that presents the usual certificate, and trusts only it. */
    public static synchronized SSLContext context() {
        if (context == null) {
            context = context(store());
        }
        return context;
    }

    public static SSLContext context(KeyStore keys) {
        try {
            KeyManagerFactory factory = KeyManagerFactory.getInstance("PKIX");
            factory.init(keys, PASSWORD.toCharArray());
            SSLContext made = SSLContext.getInstance("TLS");
            made.init(factory.getKeyManagers(), new X509TrustManager[] {trustManager(keys)}, null);
            // Each handshake would otherwise leave a session on the heap for a day.
            made.getServerSessionContext().setSessionCacheSize(16);
            made.getClientSessionContext().setSessionCacheSize(16);
            return made;
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    public static X509TrustManager trustManager(KeyStore trusted) {
        try {
            TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
            factory.init(trusted);
            return (X509TrustManager) factory.getTrustManagers()[0];
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    public static KeyStore generate(String algorithm) {
        try {
            Path file = Files.createTempDirectory("tls").resolve("store.p12");
            String keytool =
                    Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
            List<String> command = new ArrayList<>(List.of(
                    keytool,
                    "-keystore",
                    file.toString(),
                    "-storepass",
                    PASSWORD,
                    "-keyalg",
                    algorithm,
                    "-keysize",
                    algorithm.equals("RSA") ? "2048" : "256"));
            command.addAll(List.of(
                    "-J-XX:TieredStopAtLevel=1 -genkeypair -dname CN=loopback -ext san=ip:127.0.0.1".split(" ")));
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(output).isZero();
            KeyStore made = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
            Files.delete(file);
            Files.delete(file.getParent());
            return made;
        } catch (IOException | InterruptedException | GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }
}
