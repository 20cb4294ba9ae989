package dev.latchkey.oauth.device;

import dev.latchkey.access.throttle.Throttle;
import dev.latchkey.oauth.client.OAuthClient;
import dev.latchkey.oauth.protocol.Access;
import dev.latchkey.oauth.protocol.GrantType;
import dev.latchkey.oauth.protocol.Parameters;
import dev.latchkey.platform.crypto.Randomness;
import dev.latchkey.platform.settings.SiteConfig;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class DeviceAuthorizations {
    private final DeviceCodeRepository codes;
    private final Randomness randomness;
    private final Throttle throttle;
    private final SiteConfig site;

    DeviceAuthorizations(DeviceCodeRepository codes, Randomness randomness, Throttle throttle, SiteConfig site) {
        this.codes = codes;
        this.randomness = randomness;
        this.throttle = throttle;
        this.site = site;
    }

    DeviceAuthorization start(OAuthClient client, Parameters form) {
        client.require(GrantType.DEVICE_CODE);
        Access access = client.allowed().askedIn(form);
        if (client.isPublic()) {
            throttle.generously("device authorization");
        }
        String deviceCode = randomness.token();
        UserCode userCode = UserCode.random(randomness);
        while (!codes.insert(deviceCode, userCode, client.id(), access)) {
            userCode = UserCode.random(randomness);
        }
        String page = site.publicUrl() + "/device";
        return new DeviceAuthorization(
                deviceCode,
                userCode.shown(),
                page,
                page + "?user_code=" + userCode.shown(),
                DeviceCodeRepository.LIFETIME.toSeconds(),
                DeviceCodeRepository.POLL_SECONDS);
    }
}
