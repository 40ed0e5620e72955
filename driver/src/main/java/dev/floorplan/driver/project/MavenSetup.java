package dev.floorplan.driver.project;

import dev.floorplan.support.FaultException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.model.Activation;
import org.apache.maven.model.Profile;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.io.xpp3.SettingsXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/**
 * What a plain {@code mvn} would know besides the POM: the user's settings, and the project's {@code .mvn/maven.config}.
 *
 * @param profiles those of the settings, with their properties
 * @param profileIds those that are switched on, or with a leading {@code !} off
 */
record MavenSetup(
        Path repository, Properties system, Properties user, List<Profile> profiles, List<String> profileIds) {
    private static final Pattern OPTION =
            Pattern.compile("(?m)(?:^|\\s)(-D|--define[\\s=]|-P|--activate-profiles[\\s=])\\s*(\\S+)");

    static MavenSetup of(Path root) throws IOException {
        Properties system = new Properties();
        System.getenv().forEach((name, value) -> system.put("env." + name, value));
        system.putAll(System.getProperties());
        Path home = Path.of(System.getProperty("user.home"), ".m2");
        Settings settings = settings(home.resolve("settings.xml"));
        List<String> profileIds = new ArrayList<>(settings.getActiveProfiles());
        Path top = Folders.upFrom(root).stream()
                .filter(folder -> Files.isDirectory(folder.resolve(".mvn")))
                .findFirst()
                .orElse(root);
        system.put("maven.multiModuleProjectDirectory", Folders.absolute(top).toString());
        Path config = top.resolve(".mvn/maven.config");
        String options = Files.isRegularFile(config) ? Files.readString(config).replaceAll("(?m)^#.*", "") : "";
        Properties user = new Properties();
        for (Matcher option = OPTION.matcher(options); option.find(); ) {
            if (option.group(1).matches("-P|--a.*\\s*")) {
                profileIds.addAll(Execution.split(option.group(2)));
            } else {
                String[] pair = option.group(2).split("=", 2);
                user.put(pair[0], pair.length == 2 ? pair[1] : "true");
            }
        }
        String named = user.getProperty(
                "maven.repo.local", system.getProperty("maven.repo.local", settings.getLocalRepository()));
        Path repository = named == null || named.isBlank()
                ? home.resolve("repository")
                : top.resolve(Pattern.compile("\\$\\{([^}]*)}")
                        .matcher(named)
                        .replaceAll(name -> Matcher.quoteReplacement(system.getProperty(name.group(1), name.group()))));
        return new MavenSetup(repository, system, user, profiles(settings), profileIds);
    }

    private static List<Profile> profiles(Settings settings) {
        List<Profile> profiles = new ArrayList<>();
        for (org.apache.maven.settings.Profile given : settings.getProfiles()) {
            Profile profile = new Profile();
            profile.setId(given.getId());
            profile.setSource("settings.xml");
            profile.setProperties(given.getProperties());
            profile.setActivation(new Activation());
            profile.getActivation()
                    .setActiveByDefault(given.getActivation() != null
                            && given.getActivation().isActiveByDefault());
            profiles.add(profile);
        }
        return profiles;
    }

    private static Settings settings(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return new Settings();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new SettingsXpp3Reader().read(in, false);
        } catch (XmlPullParserException e) {
            throw new FaultException(
                    "cannot read " + file + ": line " + e.getLineNumber() + " is not what Maven's settings may hold");
        }
    }
}
