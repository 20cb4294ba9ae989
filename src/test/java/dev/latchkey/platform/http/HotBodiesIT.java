package dev.latchkey.platform.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HotBodiesIT {
    @ParameterizedTest
    @CsvSource({
        "HTTP_1_1, plain",
        "HTTP_1_1, chunked",
        "HTTP_1_1, awaited",
        "HTTP_1_1, large",
        "HTTP_2, plain",
        "HTTP_2, chunked"
    })
    void aRefreshWorksHoweverItsBodyComes(HttpClient.Version version, String how) throws Exception {
        Service service = Service.shared();
        HttpClient client = HttpClient.newBuilder().version(version).build();
        String base = service.api().baseUrl();
        // A connection moves to HTTP/2 with its first request.
        client.send(
                HttpRequest.newBuilder(URI.create(base + "/health")).build(), HttpResponse.BodyHandlers.discarding());
        byte[] body = ("{\"refresh_token\": \"" + Person.verified(service).refreshToken() + "\"}"
                        + " ".repeat(how.equals("large") ? 9000 : 0))
                .getBytes(StandardCharsets.UTF_8);

        HttpResponse<String> reply = client.send(
                HttpRequest.newBuilder(URI.create(base + "/v1/auth/refresh"))
                        .header("Content-Type", "application/json")
                        .expectContinue(how.equals("awaited"))
                        .POST(
                                how.equals("chunked")
                                        ? BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))
                                        : BodyPublishers.ofByteArray(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());

        assertThat(reply.version()).isEqualTo(version);
        assertThat(reply.statusCode()).as("%s", reply.body()).isEqualTo(200);
    }
}
