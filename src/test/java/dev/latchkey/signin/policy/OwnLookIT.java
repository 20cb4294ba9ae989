package dev.latchkey.signin.policy;

import static dev.latchkey.signin.policy.Policies.SERVICE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Mail;
import dev.latchkey.support.Person;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OwnLookIT {

    @Test
    void mailHasTheBrandAndTheOperatorsWordsAsText() {
        assertThat(mailIn("en").html())
                .contains("background:#ffdd00;border-radius:8px;color:#000000", "Hello from &lt;Latchkey&gt;")
                .contains("<img src=\"https://cdn.example.com/logo.png?v=1&amp;w=80\" alt=\"Latchkey\"");
    }

    @Test
    void anAddedLanguageFallsBackToEnglishAndOursAreUntouched() {
        Mail italian = mailIn("it-CH");

        assertThat(italian.subject()).isEqualTo("Conferma la tua email per Latchkey");
        assertThat(italian.html()).contains("lang=\"it\"", "Hello from", "24 hours");
        assertThat(mailIn("pt").html()).doesNotContain("Hello from");
    }

    private static Mail mailIn(String language) {
        Person person = Person.stranger(SERVICE);
        person.signUp(Map.of("language", language)).expect(201);
        return person.mail("");
    }
}
