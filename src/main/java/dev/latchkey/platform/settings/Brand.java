package dev.latchkey.platform.settings;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The logo and colour of pages and mail. Colours are {@code #rrggbb}; those derived meet WCAG's contrast for text. */
@Singleton
public record Brand(Optional<String> logoUrl, Optional<String> color) implements SettingsGroup {

    private static final String DEFAULT = "#3f3fc7";
    private static final int WHITE = 0xffffff;
    private static final int BLACK = 0x000000;
    private static final int LIGHT_PAGE = 0xf3f4f8;
    private static final int DARK_PAGE = 0x16181f;
    private static final double READABLE = 4.5;
    private static final int STEPS = 20;

    @Inject
    Brand(Settings settings) {
        this(settings.optional("BRAND_LOGO_URL", Brand::imageUrl), settings.optional("BRAND_COLOR", Brand::hexColor));
    }

    public Optional<String> logoOrigin() {
        return logoUrl.map(Brand::originOf);
    }

    public String background() {
        return color.orElse(DEFAULT);
    }

    /** For text on {@link #background}. Where white is not readable, black always is. */
    public String text() {
        return hex(contrast(rgb(), WHITE) >= READABLE ? WHITE : BLACK);
    }

    /** The colour as text on a light page. */
    public String onLight() {
        return readableOn(LIGHT_PAGE, BLACK);
    }

    public String onDark() {
        return readableOn(DARK_PAGE, WHITE);
    }

    private String readableOn(int page, int toward) {
        return hex(IntStream.range(0, STEPS)
                .map(step -> mix(rgb(), toward, step))
                .filter(shade -> contrast(shade, page) >= READABLE)
                .findFirst()
                .orElse(toward));
    }

    private int rgb() {
        return Integer.parseInt(background().substring(1), 16);
    }

    private static int mix(int from, int to, int step) {
        return IntStream.of(16, 8, 0)
                .map(shift -> ((channel(from, shift) * (STEPS - step) + channel(to, shift) * step) / STEPS) << shift)
                .sum();
    }

    private static double contrast(int one, int other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(channel(rgb, 16)) + 0.7152 * linear(channel(rgb, 8)) + 0.0722 * linear(channel(rgb, 0));
    }

    private static double linear(int channel) {
        double share = channel / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }

    private static int channel(int rgb, int shift) {
        return (rgb >> shift) & 0xff;
    }

    private static String hex(int rgb) {
        return "#%06x".formatted(rgb);
    }

    private static String hexColor(String text) {
        String digits = text.replaceAll("^[\"']?#?|[\"']$", "").toLowerCase(Locale.ROOT);
        if (!digits.matches("(\\p{XDigit}{3}){1,2}")) {
            throw new IllegalArgumentException("must be a colour such as #3f3fc7");
        }
        return "#" + (digits.length() == 3 ? digits.replaceAll("\\p{XDigit}", "$0$0") : digits);
    }

    /** Its origin goes into the pages' content security policy. */
    private static String imageUrl(String text) {
        if (!text.matches("https?://[^/?#@;,'\\s]+([/?#][^\\s\"<>]*)?")) {
            throw new IllegalArgumentException("must be the http:// or https:// address of an image");
        }
        originOf(text);
        return text;
    }

    private static String originOf(String url) {
        return SettingParsers.origin(url.replaceFirst("(//[^/?#]+).*", "$1"));
    }
}
