package dev.latchkey.organization.domain;

import java.util.Set;
import java.util.regex.Pattern;

/** The best-known domains at which anyone can have an address. Nobody but their owner could prove the others either. */
final class PublicMail {
    private static final Pattern IN_ANY_COUNTRY =
            Pattern.compile("(gmx|hotmail|live|outlook|yahoo|yandex|aol)\\.(com|net|(com?\\.)?[a-z]{2})");

    private static final Set<String> OTHERS = Set.of("""
            126.com 139.com 163.com att.net bk.ru bol.com.br btinternet.com comcast.net daum.net duck.com email.com
            fastmail.com fastmail.fm foxmail.com free.fr freenet.de gmail.com googlemail.com hanmail.net hey.com icloud.com
            inbox.ru interia.pl laposte.net libero.it list.ru mac.com mail.com mail.ru mailbox.org mailinator.com me.com
            msn.com naver.com o2.pl onet.pl orange.fr pm.me posteo.de privaterelay.appleid.com proton.me protonmail.ch
            protonmail.com qq.com rambler.ru rediffmail.com rocketmail.com sapo.pt sbcglobal.net seznam.cz sfr.fr sina.com
            sohu.com t-online.de terra.com.br tuta.com tuta.io tutanota.com ukr.net uol.com.br verizon.net virgilio.it
            wanadoo.fr web.de wp.pl ya.ru yeah.net ymail.com yopmail.com zoho.com zohomail.com""".split("\\s+", -1));

    private PublicMail() {}

    static boolean includes(String domain) {
        return OTHERS.contains(domain) || IN_ANY_COUNTRY.matcher(domain).matches();
    }
}
