package dev.latchkey.platform.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.latchkey.platform.error.ApiException;
import dev.latchkey.platform.input.Addresses;
import dev.latchkey.platform.settings.Settings;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The guard is a function of text and numbers. Nothing here is resolved or dialled. */
class AddressGuardTest {
    private final AddressGuard guard = guardAllowing("");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "10.1.2.3",
                "100.64.0.1",
                "127.8.8.8",
                "169.254.0.1",
                "172.31.255.255",
                "192.168.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "fe80::1",
                "fd00::1",
                "ff02::1",
                "::ffff:10.0.0.1",
                "::10.0.0.1",
                "64:ff9b::a00:1",
                "2002:a00:1::",
                "2001::1"
            })
    void anAddressThatIsNotPublicIsRefused(String address) {
        assertThat(guard.permits("hooks.example.com", address(address))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"9.255.255.255", "172.32.0.0", "100.128.0.0", "2600::1"})
    void aPublicAddressPasses(String address) {
        assertThat(guard.permits("hooks.example.com", address(address))).isTrue();
    }

    @Test
    void theSettingAllowsExactNamesAddressesAndRanges() {
        AddressGuard allowing = guardAllowing("Billing.internal, 10.2.0.0/16, [fd00::1]");

        assertThat(allowing.permits("billing.internal", address("10.9.9.9"))).isTrue();
        assertThat(allowing.permits("other", address("10.2.3.4"))).isTrue();
        assertThat(allowing.permits("other", address("fd00::1"))).isTrue();
        assertThat(allowing.permits("not.billing.internal", address("10.9.9.9")))
                .isFalse();
    }

    @Test
    void aSettingWithAPortStopsTheStart() {
        Settings settings = new Settings(name -> Optional.of("billing:8080"));

        AllowedHosts.read(settings, "WEBHOOK_ALLOWED_HOSTS");

        assertThat(settings.problems()).singleElement().asString().contains("WEBHOOK_ALLOWED_HOSTS", "port");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://127.0.0.1/",
                "http://LOCALHOST./",
                "http://[::1]/",
                "http://[::ffff:7f00:1]/",
                "http://2130706433/",
                "http://0x7f000001/",
                "http://0177.0.0.1/",
                "http://127.1/",
                "http://999.1.1.1/",
                "ftp://example.com/",
                "https://user:word@example.com/",
                "https://example.com:70000/",
                "https://example.com/#part",
                "https://example.com/a b",
                "https:example.com",
                "//example.com",
                ""
            })
    void aUrlThatIsPlainlyWrongIsRefusedAtOnce(String url) {
        assertThatThrownBy(() -> guard.checkUrl(url))
                .isInstanceOf(ApiException.class)
                .hasMessageStartingWith("url ");
    }

    @Test
    void aUrlIsTakenApart() {
        assertThat(AddressGuard.parse(guard.checkUrl(" HTTPS://My_Hooks.example.com?é=1 ")))
                .contains(new AddressGuard.Endpoint(true, "my_hooks.example.com", 443, "/?%C3%A9=1"));
    }

    private static AddressGuard guardAllowing(String hosts) {
        return new AddressGuard(AllowedHosts.read(new Settings(name -> Optional.of(hosts)), "WEBHOOK_ALLOWED_HOSTS"));
    }

    private static InetAddress address(String text) {
        return Addresses.address(text).orElseThrow();
    }

    @Test
    void onlyAListedHostMayBeReachedInClear() {
        AddressGuard listing = new AddressGuard(
                new AllowedHosts("HOSTS", List.of("idp.internal"), List.of(Addresses.network("127.0.0.1"))));

        assertThat(Stream.of(
                                "https://idp.example",
                                "http://idp.internal",
                                "http://localhost:1",
                                "http://idp.example",
                                "http://127.0.0.2")
                        .map(url ->
                                listing.isConfidential(AddressGuard.parse(url).orElseThrow())))
                .containsExactly(true, true, true, false, false);
    }
}
