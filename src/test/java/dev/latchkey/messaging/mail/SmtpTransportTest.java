package dev.latchkey.messaging.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.messaging.outbox.Delivery;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpTransportTest extends WithRelay {
    private static final String ADA = "ada@example.com";
    private static final RenderedMail MAIL = new RenderedMail(ADA, "Hello", "text", "<p>html</p>");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Müller, Söhne <a@example.com>      | Müller, Söhne     | a@example.com
            "Müller, Söhne" <a@example.com>    | Müller, Söhne     | a@example.com
            Smith, Jones & Co. <a@example.com> | Smith, Jones & Co. | a@example.com
            "The \\"A\\" team" <a@example.com>  | The "A" team      | a@example.com
            =?UTF-8?Q?Caf=C3=A9?= <a@example.com> | Café           | a@example.com
            Shop <Info@bücher.example>         | Shop              | Info@xn--bcher-kva.example
            <root@localhost>                   |                   | root@localhost
            """)
    void theSenderIsReadBackAsGiven(String from, String name, String address) throws Exception {
        transport(Map.of("MAIL_FROM", from)).send(MAIL);

        assertThat(senderOf(strictlyParsed()).getPersonal()).isEqualTo(name);
        assertThat(senderOf(strictlyParsed()).getAddress()).isEqualTo(address);
        assertThat(relay.commands).contains("MAIL FROM:<" + address + ">");
    }

    @Test
    void anyNameAndSubjectAreReadBackAsGiven() throws Exception {
        List<String> pieces = List.of(
                "Cửa hàng điện tử",
                "a",
                " ",
                ",",
                "\"",
                "\\",
                "(",
                "<",
                ":",
                "@",
                ".",
                "😀",
                "=?UTF-8?Q?x?=",
                "李",
                "Shop");
        String longAddress = "a".repeat(64) + "@a-long-name.example.com";
        Random random = new Random(14);
        for (int i = 0; i < 40; i++) {
            String name = random.ints(1 + random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining("", "A", "z"));
            String subject = "Xác minh email của bạn cho ".repeat(i % 2) + name;

            transport(Map.of("APP_NAME", name)).send(new RenderedMail(longAddress, subject, "text", "html"));

            MimeMessage message = strictlyParsed();
            assertThat(senderOf(message).getPersonal()).isEqualTo(name);
            assertThat(message.getSubject()).isEqualTo(subject);
            assertThat(message.getHeader("To")).containsExactly(longAddress);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TryAgain | 550 5.4.5 Daily user sending limit exceeded.
            TryAgain | 554 Message rejected: Email address is not verified.
            TryAgain | 550 The from address does not match a verified Sender Identity.
            TryAgain | 554 5.7.1 <ada@example.com>: Relay access denied
            TryAgain | 550 5.1.0 <no-reply@example.com>: Sender address rejected: User unknown
            TryAgain | 550 Sender verify failed: no such user
            TryAgain | 550 5.1.8 Access denied, bad outbound account
            TryAgain | 554 Your address 10.5.1.1 is blocked
            TryAgain | 552 5.2.2 Mailbox full
            TryAgain | 450 4.1.1 <ada@example.com>: User unknown
            GiveUp   | 550 5.1.1 <ada@example.com>: Recipient address rejected: User unknown
            GiveUp   | 550 5.1.1 <ADA@Example.com>: User unknown
            GiveUp   | 501 5.1.3 Bad recipient address syntax
            GiveUp   | 556 5.1.10 The domain has a null MX
            GiveUp   | 550 5.2.1 The account is disabled
            GiveUp   | 550 No such user here
            """)
    void onlyABadRecipientIsGivenUp(String outcome, String reply) throws InterruptedException {
        SmtpTransport transport = transport(Map.of());

        relay.afterData = reply;
        Delivery afterData = transport.send(MAIL);
        relay.atRecipient = reply;
        Delivery atRecipient = transport.send(MAIL);

        assertThat(List.of(afterData, atRecipient))
                .allSatisfy(delivery -> assertThat(delivery.toString())
                        .startsWith(outcome)
                        .contains(reply.substring(0, 9))
                        .doesNotContainIgnoringCase(ADA));
    }

    @ParameterizedTest
    @CsvSource({
        "http://127.0.0.1:8080, [127.0.0.1]",
        "http://[2001:db8::1]:8080, [IPv6:2001:db8::1]",
        "https://auth.example.com/auth, auth.example.com"
    })
    void theGreetingNamesAHostOrAnAddressLiteral(String publicUrl, String name) throws InterruptedException {
        transport(Map.of("PUBLIC_URL", publicUrl)).send(MAIL);

        assertThat(relay.commands).startsWith("EHLO " + name);
    }

    @Test
    void aTokenServesManyLoginsUntilItIsRefusedOrNearItsEnd() throws Exception {
        try (FakeEntra entra = new FakeEntra()) {
            SmtpTransport transport = transport(entra.settings(FakeEntra.SECRET));
            // A refused message closes its connection, so that each attempt logs in.
            relay.atRecipient = "451 4.3.2 Try later";
            relay.tokens = entra.issued::contains;
            transport.send(MAIL);
            transport.send(MAIL);
            assertThat(entra.issued).hasSize(1);

            relay.tokens = token -> entra.issued.indexOf(token) > 0;
            entra.lifetimeSeconds = 30;
            assertThat(transport.send(MAIL).toString()).startsWith("TryAgain").contains("535");
            transport.send(MAIL);
            relay.atRecipient = "250 OK";

            assertThat(transport.send(MAIL)).isEqualTo(new Delivery.Sent());
            assertThat(entra.issued).hasSize(3);
        }
    }

    private SmtpTransport transport(Map<String, String> changed) {
        Settings settings = relay.read(changed);
        SmtpTransport transport = new SmtpTransport(vertx, new MailConfig(settings), new SiteConfig(settings));
        assertThat(settings.problems()).isEmpty();
        return transport;
    }

    /** The latest message, which must be ASCII in CRLF lines, the encoded ones within RFC 2047's length. */
    private MimeMessage strictlyParsed() throws MessagingException {
        assertThat(relay.messages).isNotEmpty();
        String raw = relay.messages.get(relay.messages.size() - 1);
        assertThat(raw.split("\r\n"))
                .allMatch(line -> line.matches("[\t -~]*"))
                .allMatch(line -> !line.contains("=?") || line.length() <= 76);
        return new MimeMessage(null, new ByteArrayInputStream(raw.getBytes(UTF_8)));
    }

    private static InternetAddress senderOf(MimeMessage message) throws MessagingException {
        String header = message.getHeader("From", ",");
        assertThat(header).endsWith(">");
        return new InternetAddress(header, true);
    }
}
