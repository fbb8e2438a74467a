package dev.stubwright.spring;

import dev.stubwright.http.Transport;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Optional;
import javax.net.ssl.SSLParameters;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;
import org.springframework.http.client.observation.ClientRequestObservationConvention;
import org.springframework.http.client.observation.DefaultClientRequestObservationConvention;
import org.springframework.web.client.RestClient;

/** Boot's classes for HTTP clients differ between its versions, so this reads the properties that they read. */
@AutoConfiguration
@ConditionalOnClass(RestClient.class)
class TransportAutoConfiguration {
    @Bean
    @Lazy
    @ConditionalOnMissingBean
    RestClientTransport stubwrightTransport(
            RestClient.Builder builder,
            Environment environment,
            ObjectProvider<SslBundles> bundles,
            ObjectProvider<ClientRequestObservationConvention> conventions) {
        Binder properties = Binder.get(environment);
        HttpClient.Builder http = RestClientTransport.httpClient();
        setting(properties, "connect-timeout", Duration.class).ifPresent(http::connectTimeout);
        setting(properties, "ssl.bundle", String.class).ifPresent(name -> {
            SslBundle bundle = bundles.getObject().getBundle(name);
            http.sslContext(bundle.createSslContext())
                    .sslParameters(new SSLParameters(
                            bundle.getOptions().getCiphers(),
                            bundle.getOptions().getEnabledProtocols()));
        });
        String name = properties
                .bind("management.observations.http.client.requests.name", String.class)
                .orElse("http.client.requests");
        return new RestClientTransport(
                builder,
                Transport.of(http.build()),
                conventions.getIfAvailable(() -> new DefaultClientRequestObservationConvention(name)));
    }

    /** By its name in Boot 4, or else in Boot 3. */
    private static <T> Optional<T> setting(Binder properties, String name, Class<T> type) {
        return Optional.ofNullable(properties
                .bind("spring.http.clients." + name, type)
                .orElseGet(() ->
                        properties.bind("spring.http.client." + name, type).orElse(null)));
    }
}
