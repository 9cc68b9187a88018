package dev.sextant.dispatcher.webhooks;

import dev.sextant.core.Refusal;
import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The addresses that the operator lets webhooks go to. It looks nothing up. */
record AddressRule(boolean allowsPublic, List<CidrAddress> ranges) {
    /** Outside this lie loopback, private, link-local and multicast addresses, and most that wrap an IPv4 one. */
    private static final CidrAddress GLOBAL_IPV6 = range("2000::/3");

    /** From IANA's registries of special-purpose addresses. */
    private static final List<CidrAddress> NOT_PUBLIC = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.0.2.0/24",
                    "192.88.99.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "198.51.100.0/24",
                    "203.0.113.0/24",
                    "224.0.0.0/3",
                    "2001::/23",
                    "2001:db8::/32",
                    "2002::/16",
                    "3fff::/20")
            .map(AddressRule::range)
            .toList();

    static AddressRule of(List<String> setting) {
        List<String> entries = setting.stream()
                .map(String::strip)
                .filter(entry -> !entry.equals("none"))
                .toList();
        return new AddressRule(
                entries.contains("public"),
                entries.stream()
                        .filter(entry -> !entry.equals("public"))
                        .map(AddressRule::range)
                        .toList());
    }

    boolean allows(InetAddress address) {
        return within(ranges, address) || (allowsPublic && isPublic(address));
    }

    private static boolean isPublic(InetAddress address) {
        return (address instanceof Inet4Address || GLOBAL_IPV6.matches(address)) && !within(NOT_PUBLIC, address);
    }

    private static boolean within(List<CidrAddress> ranges, InetAddress address) {
        return ranges.stream().anyMatch(range -> range.matches(address));
    }

    private static CidrAddress range(String text) {
        String complaint =
                "SEXTANT_WEBHOOK_ALLOW takes \"public\", \"none\", addresses and ranges such as 10.2.0.0/16, and not \"%s\"."
                        .formatted(text);
        try {
            String whole = text.contains(":") ? "/128" : "/32";
            return Optional.ofNullable(Inet.parseCidrAddress(text.contains("/") ? text : text + whole))
                    .orElseThrow(() -> new Refusal(complaint));
        } catch (IllegalArgumentException e) {
            throw new Refusal(complaint, e);
        }
    }
}
