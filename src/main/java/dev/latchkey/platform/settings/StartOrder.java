package dev.latchkey.platform.settings;

/** The steps of a start. They are negative so that they come before the scheduler's. */
public final class StartOrder {
    /** {@code latchkey check} ends the start here, so no later step runs. */
    public static final int CHECK_COMMAND = -1000;

    public static final int SETTINGS = -50;
    public static final int DATABASE = -40;
    public static final int MASTER_KEY = -30;
    public static final int SIGNING_KEYS = -20;
    public static final int DECLARED_CLIENTS = -15;
    public static final int FIRST_ADMIN = -10;

    private StartOrder() {}
}
