package dev.sextant.system.team;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import dev.sextant.core.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** An OpenID Connect issuer's discovery document and keys, and tokens for anyone. */
final class LoopbackIssuer implements AutoCloseable {
    final AtomicInteger requests = new AtomicInteger();
    volatile boolean down;

    private final RSAKey key = newKey();
    private final HttpServer server;

    LoopbackIssuer() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        serve("/team/.well-known/openid-configuration", Map.of("issuer", name(), "jwks_uri", name() + "/keys"));
        serve("/team/keys", new JWKSet(key).toJSONObject());
        server.start();
    }

    Map<String, String> settings() {
        return Map.of("SEXTANT_OIDC_ISSUER", name(), "SEXTANT_OIDC_AUDIENCE", "sextant");
    }

    JWTClaimsSet.Builder claims(String subject) {
        return new JWTClaimsSet.Builder()
                .issuer(name())
                .audience("sextant")
                .subject(subject)
                .expirationTime(in(Duration.ofHours(1)));
    }

    String token(JWTClaimsSet.Builder claims) {
        return sign(claims, key);
    }

    static String sign(JWTClaimsSet.Builder claims, RSAKey with) {
        var token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(with.getKeyID()).build(), claims.build());
        try {
            token.sign(new RSASSASigner(with));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).keyID("one").generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    static Date in(Duration time) {
        return Date.from(Instant.now().plus(time));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private String name() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/team";
    }

    private void serve(String path, Object json) {
        server.createContext(path, exchange -> {
            try (exchange) {
                requests.incrementAndGet();
                exchange.sendResponseHeaders(down ? 503 : 200, 0);
                exchange.getResponseBody().write(Json.write(json).getBytes(StandardCharsets.UTF_8));
            }
        });
    }
}
