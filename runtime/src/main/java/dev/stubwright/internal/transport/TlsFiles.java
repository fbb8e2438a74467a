package dev.stubwright.internal.transport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** Makes an {@code SSLContext} from certificates and keys in files. */
public final class TlsFiles {
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END", Pattern.DOTALL);

    private TlsFiles() {}

    /** The certificates in a PEM file, whatever else it holds, or the one in a DER file. */
    public static List<Certificate> certificates(Path file) {
        try {
            CertificateFactory factory = CertificateFactory.getInstance("X.509");
            byte[] bytes = Files.readAllBytes(file);
            List<Certificate> found = new ArrayList<>();
            for (Matcher block = BLOCK.matcher(new String(bytes, ISO_8859_1)); block.find(); ) {
                if (block.group(1).endsWith("CERTIFICATE")) {
                    found.add(factory.generateCertificate(new ByteArrayInputStream(decode(block))));
                }
            }
            if (found.isEmpty() && (bytes.length == 0 || bytes[0] != 0x30)) {
                throw new CertificateException("it has no BEGIN CERTIFICATE line");
            }
            return found.isEmpty() ? List.of(factory.generateCertificate(new ByteArrayInputStream(bytes))) : found;
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw unreadable("a certificate", file, e);
        }
    }

    public static List<KeyManager> pemKeys(Path certificateFile, Path keyFile) {
        List<Certificate> chain = certificates(certificateFile);
        try {
            PublicKey publicKey = chain.get(0).getPublicKey();
            PrivateKey key = privateKey(keyFile, publicKey);
            requirePair(key, publicKey);
            // The store never leaves memory, but some providers refuse an empty password.
            char[] password = {'-'};
            KeyStore store = emptyStore();
            store.setKeyEntry("client", key, password, chain.toArray(new Certificate[0]));
            return keyManagers(store, password);
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw unreadable("the private key of " + certificateFile, keyFile, e);
        }
    }

    public static List<KeyManager> storedKeys(Path file, String password) {
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, password.toCharArray());
            for (String alias : Collections.list(store.aliases())) {
                if (store.isKeyEntry(alias)) {
                    return keyManagers(store, password.toCharArray());
                }
            }
            throw new GeneralSecurityException("it holds no private key");
        } catch (IOException | GeneralSecurityException e) {
            throw unreadable("a PKCS #12 store", file, e);
        }
    }

    /** A context that trusts these certificates beside the JVM's own, and presents these keys. */
    public static SSLContext context(List<Certificate> trusted, List<KeyManager> keys) {
        try {
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init((KeyStore) null);
            List<Certificate> all = new ArrayList<>(trusted);
            Collections.addAll(all, ((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers());
            KeyStore store = emptyStore();
            for (int i = 0; i < all.size(); i++) {
                store.setCertificateEntry(Integer.toString(i), all.get(i));
            }
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.toArray(new KeyManager[0]), trust.getTrustManagers(), null);
            return context;
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException("Cannot set up TLS: " + e.getMessage(), e);
        }
    }

    private static PrivateKey privateKey(Path file, PublicKey publicKey) throws IOException, GeneralSecurityException {
        for (Matcher block = BLOCK.matcher(new String(Files.readAllBytes(file), ISO_8859_1)); block.find(); ) {
            String label = block.group(1);
            if (label.startsWith("ENCRYPTED") || block.group(2).contains(",ENCRYPTED")) {
                throw new GeneralSecurityException(
                        "it is encrypted; decrypt it, or give a PKCS #12 file and its password");
            }
            if (label.endsWith("PRIVATE KEY")) {
                byte[] der = label.equals("PRIVATE KEY") ? decode(block) : toPkcs8(decode(block), publicKey);
                return KeyFactory.getInstance(publicKey.getAlgorithm()).generatePrivate(new PKCS8EncodedKeySpec(der));
            }
        }
        throw new GeneralSecurityException("it has no BEGIN PRIVATE KEY line");
    }

    /** An RSA or EC PRIVATE KEY lacks only the wrapper of RFC 5208, whose algorithm is the public key's first field. */
    private static byte[] toPkcs8(byte[] key, PublicKey publicKey) {
        byte[] info = publicKey.getEncoded();
        int start = 2 + (info[1] < 0 ? info[1] & 0x7f : 0);
        ByteArrayOutputStream fields = new ByteArrayOutputStream();
        fields.writeBytes(new byte[] {0x02, 1, 0});
        fields.write(info, start, 2 + info[start + 1]);
        fields.writeBytes(der(0x04, key));
        return der(0x30, fields.toByteArray());
    }

    private static byte[] der(int tag, byte[] content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        if (content.length > 0xff) {
            out.write(0x82);
            out.write(content.length >> 8);
        } else if (content.length > 0x7f) {
            out.write(0x81);
        }
        out.write(content.length);
        out.writeBytes(content);
        return out.toByteArray();
    }

    /** A server would only close the connection on a key that is another certificate's. */
    private static void requirePair(PrivateKey key, PublicKey publicKey) throws GeneralSecurityException {
        String algorithm = key.getAlgorithm();
        if (algorithm.equals("RSA") || algorithm.equals("EC")) {
            Signature signature = Signature.getInstance(algorithm.equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(publicKey);
            if (!signature.verify(signed)) {
                throw new GeneralSecurityException("it is the key of another certificate");
            }
        }
    }

    private static byte[] decode(Matcher block) {
        return Base64.getMimeDecoder().decode(block.group(2));
    }

    private static KeyStore emptyStore() throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        return store;
    }

    private static List<KeyManager> keyManagers(KeyStore store, char[] password) throws GeneralSecurityException {
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, password);
        return List.of(factory.getKeyManagers());
    }

    private static IllegalArgumentException unreadable(String what, Path file, Exception cause) {
        return new IllegalArgumentException(
                "Cannot read " + what + " from " + file + ": "
                        + (Files.exists(file) ? cause.getMessage() : "there is no such file"),
                cause);
    }
}
