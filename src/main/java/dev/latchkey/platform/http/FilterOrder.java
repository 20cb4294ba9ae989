package dev.latchkey.platform.http;

/** The filters that see a request before it is routed. The highest runs first. */
public final class FilterOrder {
    public static final int REQUEST_ID = 420;
    public static final int DRAINING = 410;
    public static final int SECURITY_HEADERS = 400;
    public static final int CORS = 390;
    public static final int MALFORMED_REQUESTS = 380;
    public static final int THROTTLE = 370;
    public static final int HOT_BODIES = 360;
    public static final int API_REFERENCE = 10;

    private FilterOrder() {}
}
