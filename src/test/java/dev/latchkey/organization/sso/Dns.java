package dev.latchkey.organization.sso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.latchkey.support.Tools;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A real DNS server on loopback, which knows only these TXT records and asks no other. */
final class Dns implements AutoCloseable {
    private final Process process;

    Dns(Map<String, String> records) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Tools.require("dnsmasq").toString(),
                "--no-daemon",
                "--conf-file=/dev/null",
                "--no-resolv",
                "--no-hosts",
                "--local=/example/",
                "--bind-interfaces",
                "--listen-address=127.0.0.1",
                "--port=" + Tenant.DNS_PORT));
        records.forEach((name, value) -> command.add("--txt-record=" + name + "," + value));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        assertThat(process.inputReader().readLine()).contains("started");
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
