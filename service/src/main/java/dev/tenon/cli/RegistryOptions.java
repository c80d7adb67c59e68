package dev.tenon.cli;

import dev.tenon.archive.ArchiveLimits;
import dev.tenon.npm.Registry;
import dev.tenon.npm.RegistrySettings;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** Where packages come from. The service and the commands take the same flags and variables. */
final class RegistryOptions {
    @Option(
            names = "--npm-registry",
            paramLabel = "<url>",
            description = "Fetches the packages that are not installed from this registry.")
    @Nullable
    String url;

    @Option(
            names = "--npm-token",
            paramLabel = "<token>",
            showDefaultValue = Visibility.NEVER,
            description = "That registry's bearer token.")
    @Nullable
    String token;

    @Option(
            names = "--npm-origins",
            paramLabel = "<origin>",
            split = ",",
            description = "Other origins to which that registry may send a download.")
    List<String> origins = new ArrayList<>();

    /** Null if none is named. */
    @Nullable
    Registry open(Duration timeout, int maxPackages, long maxBytes, long cacheBytes, ArchiveLimits tarballs) {
        if (url == null) return null;
        if (token != null && !token.matches("[!-~]+"))
            throw new UsageError(Variables.both("--npm-token") + " must be printable ASCII without spaces");
        List<URI> others =
                origins.stream().map(origin -> address("--npm-origins", origin)).toList();
        return new Registry(new RegistrySettings(
                address("--npm-registry", url), token, others, timeout, maxPackages, maxBytes, cacheBytes, tarballs));
    }

    /** The text is not repeated in the refusal, since it may hold a password. */
    private static URI address(String flag, String text) {
        try {
            URI address = new URI(text.strip());
            boolean isWeb =
                    "http".equalsIgnoreCase(address.getScheme()) || "https".equalsIgnoreCase(address.getScheme());
            boolean isBare =
                    address.getUserInfo() == null && address.getQuery() == null && address.getFragment() == null;
            if (isWeb && isBare && address.getHost() != null) return address;
        } catch (URISyntaxException malformed) {
            // Told below, like any other that is wrong.
        }
        throw new UsageError(
                Variables.both(flag) + " takes a URL such as https://registry.npmjs.org, with no user or query");
    }

    /** These options, or where they name no registry, those of the user's npm. */
    RegistryOptions orOfNpm(Environment environment, String packageName) {
        if (url != null) return this;
        NpmSettings settings = NpmSettings.of(environment, packageName);
        RegistryOptions own = new RegistryOptions();
        own.url = settings.registry();
        own.token = token != null ? token : settings.token();
        own.origins = origins;
        return own;
    }
}
