package dev.stubwright.loopback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** A self-signed certificate for the loopback address, made once for each run. */
public final class Certificates {
    private static SSLContext context;
    private static X509TrustManager trustManager;

    private Certificates() {}

    /** A context that presents the certificate, and trusts only it. */
    public static synchronized SSLContext context() throws Exception {
        if (context == null) {
            String password = UUID.randomUUID().toString();
            KeyStore store = generate(password);
            KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
            keys.init(store, password.toCharArray());
            TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
            trust.init(store);
            trustManager = (X509TrustManager) trust.getTrustManagers()[0];
            context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        }
        return context;
    }

    public static synchronized X509TrustManager trustManager() throws Exception {
        context();
        return trustManager;
    }

    private static KeyStore generate(String password) throws Exception {
        Path file = Files.createTempDirectory("tls").resolve("store.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        List<String> command = new ArrayList<>(List.of(keytool, "-keystore", file.toString(), "-storepass", password));
        command.addAll(List.of("-genkeypair -keyalg EC -dname CN=loopback -ext san=ip:127.0.0.1".split(" ")));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), password.toCharArray());
        Files.delete(file);
        Files.delete(file.getParent());
        return store;
    }
}
