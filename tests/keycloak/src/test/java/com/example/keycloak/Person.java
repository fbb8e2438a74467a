package com.example.keycloak;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Plays somebody at a browser, who logs in as the administrator and agrees to whatever Keycloak asks. */
final class Person {
    private static final Pattern FORM = Pattern.compile("<form[^>]* action=\"([^\"]+)\"");
    private static final Pattern CODE = Pattern.compile("name=\"code\" value=\"([^\"]+)\"");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    /** The JDK's jar would keep Keycloak's secure cookies from plain http, which a browser allows on loopback. */
    private final Map<String, String> cookies = new LinkedHashMap<>();

    private final String password;

    Person(String password) {
        this.password = password;
    }

    /** Goes from page to page, and returns the last URL: one that has no form, or is not Keycloak's. */
    URI visit(URI start) throws IOException, InterruptedException {
        URI at = start;
        String form = null;
        for (int pages = 0; pages < 10; pages++) {
            HttpResponse<String> page = fetch(at, form);
            Optional<String> location = page.headers().firstValue("Location");
            Matcher action = FORM.matcher(page.body());
            if (location.isEmpty() && !action.find()) {
                return at;
            }
            at = at.resolve(location.orElseGet(() -> action.group(1).replace("&amp;", "&")));
            if (!start.getAuthority().equals(at.getAuthority())) {
                return at;
            }
            Matcher code = CODE.matcher(page.body());
            form = location.isPresent()
                    ? null
                    : code.find() ? "accept=Yes&code=" + code.group(1) : "username=admin&password=" + password;
        }
        throw new AssertionError("Keycloak keeps asking, at " + at);
    }

    private HttpResponse<String> fetch(URI url, String form) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(url).header("Cookie", String.join("; ", cookies.values()));
        if (form != null) {
            request.header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(form));
        }
        HttpResponse<String> page = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(page.statusCode()).as(page.body()).isLessThan(400);
        page.headers().allValues("Set-Cookie").forEach(line -> cookies.put(line.split("=")[0], line.split(";")[0]));
        return page;
    }
}
