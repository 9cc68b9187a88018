import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Base64;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Prints the events whose signatures hold: WEBHOOK_SECRET=whsec_… java WebhookReceiver.java PORT */
public class WebhookReceiver {
    public static void main(String[] args) throws IOException, GeneralSecurityException {
        byte[] key = Base64.getDecoder().decode(System.getenv("WEBHOOK_SECRET").substring("whsec_".length()));
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(key, "HmacSHA256"));

        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", Integer.parseInt(args[0])), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                String body = new String(exchange.getRequestBody().readNBytes(65_536), UTF_8);
                boolean genuine = isGenuine(mac, exchange.getRequestHeaders(), body);
                if (genuine) {
                    // An event can come twice. Before acting on one, check that its webhook-id is new.
                    System.out.println(body);
                }
                exchange.sendResponseHeaders(genuine ? 204 : 401, -1);
            }
        });
        server.start();
        System.err.println("Listening on port " + args[0]);
    }

    static boolean isGenuine(Mac mac, Headers headers, String body) {
        String sent = String.valueOf(headers.getFirst("webhook-timestamp"));
        if (!sent.matches("\\d{1,12}") || Math.abs(Instant.now().getEpochSecond() - Long.parseLong(sent)) > 300) {
            return false;
        }
        byte[] digest = mac.doFinal((headers.getFirst("webhook-id") + "." + sent + "." + body).getBytes(UTF_8));
        byte[] expected = ("v1," + Base64.getEncoder().encodeToString(digest)).getBytes(UTF_8);
        return Stream.of(String.valueOf(headers.getFirst("webhook-signature")).split(" "))
                .anyMatch(signature -> MessageDigest.isEqual(signature.getBytes(UTF_8), expected));
    }
}
