package dev.latchkey.messaging.mail;

import dev.latchkey.messaging.outbox.Courier;
import dev.latchkey.messaging.outbox.Delivery;
import dev.latchkey.platform.http.Json;
import dev.latchkey.platform.settings.Brand;
import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class MailCourier implements Courier {
    static final String CHANNEL = "mail";

    private final Json json;
    private final MailTransport transport;
    private final Template text;
    private final Template html;
    private final Brand brand;

    MailCourier(
            Json json,
            MailTransport transport,
            @Location("mail/letter.txt") Template text,
            @Location("mail/letter.html") Template html,
            Brand brand) {
        this.json = json;
        this.transport = transport;
        this.text = text;
        this.html = html;
        this.brand = brand;
    }

    @Override
    public String channel() {
        return CHANNEL;
    }

    @Override
    public Delivery deliver(String payload) throws InterruptedException {
        MailContent mail = json.read(payload, MailContent.class);
        return transport.send(new RenderedMail(
                mail.to(),
                mail.subject(),
                text.data("mail", mail).render(),
                html.data("mail", mail).data("look", Look.of(brand)).render()));
    }
}
