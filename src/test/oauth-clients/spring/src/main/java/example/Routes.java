package example;

import java.util.Map;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.security.oauth2.client.OAuth2AuthorizedClient;
import org.springframework.security.oauth2.client.annotation.RegisteredOAuth2AuthorizedClient;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Each route shows what Spring Security made of the provider's answers. */
@RestController
class Routes {
    @GetMapping("/me")
    Map<String, Object> me(@AuthenticationPrincipal OidcUser user) {
        return Map.of(
                "id_token",
                user.getIdToken().getClaims(),
                "userinfo",
                user.getUserInfo().getClaims());
    }

    @GetMapping("/me/id-token")
    String idToken(@AuthenticationPrincipal OidcUser user) {
        return user.getIdToken().getTokenValue();
    }

    @GetMapping("/bye")
    String bye() {
        return "Signed out of the app";
    }

    @GetMapping("/job-token")
    String jobToken(@RegisteredOAuth2AuthorizedClient("job") OAuth2AuthorizedClient job) {
        return job.getAccessToken().getTokenValue();
    }

    @GetMapping("/api/orders")
    Map<String, Object> orders(@AuthenticationPrincipal Jwt token) {
        return token.getClaims();
    }
}
