package dev.sextant.dispatcher.access;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** The settings that let a team in. */
@ConfigMapping(prefix = "sextant.oidc")
public interface OidcConfig {
    /** The OpenID Connect issuer whose users are let in, exactly as its tokens name it. Without it there is one user. */
    Optional<String> issuer();

    /** What a token's "aud" must include. Required with an issuer. */
    Optional<String> audience();
}
