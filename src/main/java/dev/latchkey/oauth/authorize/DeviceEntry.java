package dev.latchkey.oauth.authorize;

import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.oauth.client.ClientDirectory;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.device.DeviceCodeRepository;
import dev.latchkey.oauth.device.UserCode;
import dev.latchkey.platform.error.ApiException;
import jakarta.enterprise.context.ApplicationScoped;

/** Turns the code that a person typed into a request, which then takes the same steps as any other. */
@ApplicationScoped
public class DeviceEntry {
    private final DeviceCodeRepository devices;
    private final ClientDirectory clients;
    private final Throttle throttle;
    private final NextStep next;

    DeviceEntry(DeviceCodeRepository devices, ClientDirectory clients, Throttle throttle, NextStep next) {
        this.devices = devices;
        this.clients = clients;
        this.throttle = throttle;
        this.next = next;
    }

    public Step enter(String typed) {
        UserCode code = UserCode.typed(typed);
        DeviceCodeRepository.Waiting device =
                throttle.guess("user code", () -> devices.findWaiting(code)).orElseThrow(DeviceEntry::wrong);
        OAuthClient client = clients.find(device.client()).orElseThrow(DeviceEntry::wrong);
        AuthorizationRequest.WaitingDevice waiting = new AuthorizationRequest.WaitingDevice(device.id(), code.shown());
        return next.of(
                client,
                new AuthorizationRequest(device.access(), Demands.OF_A_DEVICE, null, null, null, waiting),
                null);
    }

    private static ApiException wrong() {
        return ApiException.invalid("user_code", "is wrong, used or expired");
    }
}
