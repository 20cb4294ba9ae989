package dev.latchkey.signin.gate;

import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.platform.input.Format;
import dev.latchkey.platform.text.TextFormat;
import jakarta.validation.constraints.NotNull;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Device fields that are left out keep what the first step gave.")
public class SecondFactorRequest extends DeviceFields {
    @NotNull
    @Format(TextFormat.TOKEN)
    public String mfaToken;

    @NotNull
    @Format(TextFormat.CODE)
    @Schema(description = "From the authenticator app, or a backup code.")
    public String code;

    @Schema(description = "Let this device's device_token stand in for the second factor from now on.")
    public boolean trustDevice;

    DeviceFields over(DeviceFields first) {
        DeviceFields merged = new DeviceFields();
        merged.rememberMe = rememberMe || first.rememberMe;
        merged.deviceId = deviceId == null ? first.deviceId : deviceId;
        merged.deviceType = deviceType == null ? first.deviceType : deviceType;
        merged.deviceName = deviceName == null ? first.deviceName : deviceName;
        merged.deviceToken = deviceToken == null ? first.deviceToken : deviceToken;
        return merged;
    }
}
