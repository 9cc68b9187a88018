package dev.sextant.dispatcher.webhooks;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;

/** The settings of webhooks. */
@ConfigMapping(prefix = "sextant.webhook")
public interface WebhookConfig {
    /** Where webhooks may go: "public", addresses and CIDR ranges, with commas between them; or "none". */
    @WithDefault("public")
    List<String> allow();

    /** The pauses between the attempts to deliver one event. After the last attempt it is given up. */
    @WithDefault("5s,1m,5m,30m,2h,5h,10h,24h,24h")
    List<Duration> retries();
}
