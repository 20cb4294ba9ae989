package dev.latchkey.messaging.mail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Mail;
import dev.latchkey.support.Person;
import dev.latchkey.support.Service;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailContentIT {
    @ParameterizedTest
    @CsvSource({"de-AT, de, 24 Stunden", "es-419, es, 24 horas", "fr-CA, fr, 24 heures"})
    void aRegionGetsItsLanguage(String tag, String language, String expiry) {
        Person person = Person.stranger(Service.shared());
        person.signUp(Map.of("language", tag)).expect(201);

        assertThat(person.mail("").html()).contains(expiry, "lang=\"" + language + "\"");
    }

    @ParameterizedTest
    @CsvSource({
        "en-GB, en, Verify your email for Latchkey, 24 hours",
        "pt-BR, pt, Confirme o seu e-mail em Latchkey, 24 horas",
        "vi, vi, Xác minh email của bạn cho Latchkey, 24 giờ",
        "ja, en, Verify your email for Latchkey, 24 hours"
    })
    void isInTheUsersLanguageAndStatesTheExpiry(String tag, String language, String subject, String expiry) {
        Person person = Person.stranger(Service.shared());
        person.signUp(Map.of("language", tag)).expect(201);

        Mail mail = person.mail("");

        assertThat(mail.subject()).isEqualTo(subject);
        assertThat(mail.from()).isEqualTo("Latchkey <no-reply@example.com>");
        assertThat(mail.text()).contains(expiry);
        assertThat(mail.html())
                .contains(expiry, mail.code(), "href=\"" + mail.link() + "\"", "lang=\"" + language + "\"");
    }
}
