package dev.floorplan.driver.project;

import dev.floorplan.support.FaultException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.model.building.ModelProblem;
import org.apache.maven.model.building.ModelProblemCollector;
import org.apache.maven.model.building.ModelSource2;
import org.apache.maven.model.resolution.ModelResolver;
import org.apache.maven.model.resolution.UnresolvableModelException;
import org.apache.maven.model.validation.ModelValidator;

/** A project's effective POM, worked out by Maven's own library without the network. */
record Pom(Model model, Executions executions, Path repository) {
    static final String FILE = "pom.xml";
    private static final int MAX_OCTETS = 4 << 20;

    /** That of a project with no POM: every parameter has its default. */
    static Pom none(Path root) {
        return new Pom(new Model(), Executions.of(new Model(), new Properties(), root), root);
    }

    static Pom read(Path root) {
        Path file = root.resolve(FILE);
        try {
            if (Files.size(file) > MAX_OCTETS) {
                throw new FaultException(file + " is larger than the limit of " + (MAX_OCTETS >> 20) + " MiB");
            }
            MavenSetup setup = MavenSetup.of(root);
            Model model = build(file, setup, false);
            Executions executions = Executions.of(model, setup.user(), root);
            if (Stream.concat(executions.bound().stream(), Stream.of(executions.direct()))
                    .flatMap(execution -> execution.text("specArtifact").stream())
                    .anyMatch(name -> name.indexOf(':') == name.lastIndexOf(':'))) {
                model = build(file, setup, true);
            }
            return new Pom(model, Executions.of(model, setup.user(), root), setup.repository());
        } catch (IOException e) {
            throw new FaultException("cannot read " + file, e);
        }
    }

    /** Imported POMs matter only for an artifact's version, and a new project has not fetched them yet. */
    private static Model build(Path file, MavenSetup setup, boolean withImports) {
        List<String> ids = setup.profileIds();
        ModelBuildingRequest request = new DefaultModelBuildingRequest()
                .setPomFile(Folders.absolute(file).toFile())
                .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MAVEN_3_0)
                .setProcessPlugins(true)
                .setSystemProperties(setup.system())
                .setUserProperties(setup.user())
                .setProfiles(setup.profiles())
                .setActiveProfileIds(
                        ids.stream().filter(id -> !id.matches("[!-].*")).toList())
                .setInactiveProfileIds(ids.stream()
                        .filter(id -> id.matches("[!-].*"))
                        .map(id -> id.substring(1))
                        .toList())
                .setModelResolver(new LocalPoms(setup.repository()))
                .setTwoPhaseBuilding(true);
        try {
            var builder = new DefaultModelBuilderFactory().newInstance().setModelValidator(new Lenient());
            var inherited = builder.build(request);
            if (!withImports && inherited.getEffectiveModel().getDependencyManagement() != null) {
                inherited
                        .getEffectiveModel()
                        .getDependencyManagement()
                        .getDependencies()
                        .removeIf(dependency -> "import".equals(dependency.getScope()));
            }
            return builder.build(request, inherited).getEffectiveModel();
        } catch (ModelBuildingException e) {
            String cause = e.getProblems().stream()
                    .filter(problem -> problem.getSeverity() != ModelProblem.Severity.WARNING)
                    .map(problem -> problem.getMessage().lines().findFirst().orElse(""))
                    .findFirst()
                    .orElse("Maven cannot read it");
            throw new FaultException("cannot tell which spec " + file + " names: " + cause);
        }
    }

    /** Whether the rest of the POM is sound is for Maven to say. */
    private static final class Lenient implements ModelValidator {
        @Override
        public void validateRawModel(Model model, ModelBuildingRequest request, ModelProblemCollector problems) {}

        @Override
        public void validateEffectiveModel(Model model, ModelBuildingRequest request, ModelProblemCollector problems) {}
    }

    private record LocalPoms(Path repository) implements ModelResolver {
        @Override
        public ModelSource2 resolveModel(String group, String artifact, String version)
                throws UnresolvableModelException {
            Path file = new Coordinates(
                            String.valueOf(group), String.valueOf(artifact), "pom", "", String.valueOf(version), "")
                    .fileIn(repository);
            if (!Files.isRegularFile(file)) {
                throw new UnresolvableModelException(
                        "it is not in " + repository + " (mvn validate fetches it)", group, artifact, version);
            }
            return new FileModelSource(file.toFile());
        }

        @Override
        public ModelSource2 resolveModel(Parent parent) throws UnresolvableModelException {
            return resolveModel(parent.getGroupId(), parent.getArtifactId(), parent.getVersion());
        }

        @Override
        public ModelSource2 resolveModel(Dependency imported) throws UnresolvableModelException {
            return resolveModel(imported.getGroupId(), imported.getArtifactId(), imported.getVersion());
        }

        @Override
        public void addRepository(Repository remote) {}

        @Override
        public void addRepository(Repository remote, boolean replace) {}

        @Override
        public ModelResolver newCopy() {
            return this;
        }
    }
}
