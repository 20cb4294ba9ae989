package dev.latchkey.web.hosted;

import dev.latchkey.platform.settings.SiteConfig;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where a browser is sent once it is signed in: one of our own paths, or an entry of {@code REDIRECT_URLS}. */
public record ReturnTo(String location, boolean leadsAway) {

    private static final int LONGEST = 2000;

    /** No empty, dotted or escaped segment, which a browser or a proxy could resolve to somewhere else. */
    private static final Pattern OWN_PATH = Pattern.compile("(?:/[\\w~-][\\w.~-]*+)*+/?");

    private static final Pattern QUERY = Pattern.compile("[!-~&&[^\\\\]]*");

    /** An own path may come with or without what {@code PUBLIC_URL} puts before it. */
    static Optional<ReturnTo> allowed(String asked, SiteConfig site, List<String> listed) {
        if (listed.contains(asked)) {
            return Optional.of(new ReturnTo(asked, true));
        }
        String own = Stream.of(site.publicUrl(), site.prefix())
                .filter(start -> asked.startsWith(start + "/"))
                .map(start -> asked.substring(start.length()))
                .findFirst()
                .orElse(asked);
        String path = own.split("[?#]", 2)[0];
        boolean isOwn = own.length() <= LONGEST
                && !path.isEmpty()
                && OWN_PATH.matcher(path).matches()
                && QUERY.matcher(own).matches();
        // Any other of our paths may redirect in its turn, as /oauth/authorize does.
        return isOwn
                ? Optional.of(new ReturnTo(site.prefix() + own, !path.startsWith(Journey.ACCOUNT)))
                : Optional.empty();
    }
}
