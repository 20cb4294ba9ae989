package dev.latchkey.messaging.mail;

import dev.latchkey.messaging.outbox.Outbox;
import dev.latchkey.platform.settings.SiteConfig;
import dev.latchkey.platform.text.Texts;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Puts a letter into its reader's language and queues it, in the caller's transaction. */
@ApplicationScoped
public class Mails {
    private static final Duration NOTICE_LIFETIME = Duration.ofDays(3);

    private final Outbox outbox;
    private final SiteConfig site;

    Mails(Outbox outbox, SiteConfig site) {
        this.outbox = outbox;
        this.site = site;
    }

    public void send(Recipient to, Letter letter) {
        Duration lifetime = Objects.requireNonNullElse(letter.lifetime, NOTICE_LIFETIME);
        outbox.add(MailCourier.CHANNEL, to.userId(), write(to, letter, lifetime), lifetime);
    }

    private MailContent write(Recipient to, Letter letter, Duration lifetime) {
        String language = Texts.languageFor(to.language());
        Map<String, String> values = new HashMap<>(letter.values);
        values.put("app", site.appName());
        values.put("lifetime", inWords(lifetime, new Texts("mail", language, values)));
        Texts common = new Texts("mail", language, values);
        Texts own = new Texts(letter.bundle, language, values);
        return new MailContent(
                to.email(),
                language,
                site.appName(),
                own.get(letter.name + ".subject"),
                own.get(letter.name + ".heading"),
                own.get(letter.name + ".intro"),
                letter.code,
                letter.link == null
                        ? null
                        : new MailContent.Action(
                                own.get(letter.name + ".action"), letter.link, common.get("link.hint")),
                letter.facts.entrySet().stream()
                        .map(fact -> new MailContent.Fact(own.get("fact." + fact.getKey()), fact.getValue()))
                        .toList(),
                own.get(letter.name + ".note"),
                common.get("footer"));
    }

    private static String inWords(Duration lifetime, Texts units) {
        if (lifetime.toDays() > 1 && lifetime.toHoursPart() == 0) {
            return lifetime.toDays() + " " + units.get("days");
        }
        boolean inHours = lifetime.toMinutesPart() == 0;
        long count = inHours ? lifetime.toHours() : lifetime.toMinutes();
        String unit = (inHours ? "hour" : "minute") + (count == 1 ? "" : "s");
        return count + " " + units.get(unit);
    }
}
