package dev.latchkey;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import dev.latchkey.access.device.DeviceFields;
import dev.latchkey.access.session.Sessions;
import dev.latchkey.identity.user.Account;
import dev.latchkey.platform.access.PlatformAdmin;
import dev.latchkey.platform.access.Public;
import dev.latchkey.platform.access.Requires;
import dev.latchkey.platform.access.SignedIn;
import dev.latchkey.platform.db.Sql;
import dev.latchkey.platform.db.Where;
import dev.latchkey.platform.paging.Pager;
import dev.latchkey.platform.settings.Settings;
import dev.latchkey.signin.gate.SigninGate;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    /** Lowest first. A wing may use only those before it. */
    private static final List<String> WINGS = List.of(
            "platform",
            "messaging",
            "identity",
            "access",
            "signin",
            "account",
            "organization",
            "oauth",
            "admin",
            "web",
            "Latchkey",
            "devmode");

    /** The text {@code auth.user} names a model of Django, and no table of ours. */
    private static final Pattern SQL = Pattern.compile(
            "\\b(SELECT|INSERT INTO|DELETE FROM|WHERE)\\b|\\b(UPDATE|FROM|JOIN) auth\\.|\"auth\\.(?!user\")\\w|\\w = \\?");

    private static final JavaClasses CODE = new ClassFileImporter().importPath("target/classes");

    @Test
    void wingsCallOnlyDownward() {
        List<String> upward = CODE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.latchkey"))
                .filter(use -> level(use.getOriginClass()) < level(use.getTargetClass()))
                .map(Dependency::getDescription)
                .toList();

        assertThat(upward).isEmpty();
    }

    @Test
    void noRoomsFormACycle() {
        SlicesRuleDefinition.slices()
                .matching("dev.latchkey.(**)")
                .should()
                .beFreeOfCycles()
                .check(CODE);
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(CODE.stream().map(JavaClass::getPackageName).distinct())
                .filteredOn(name -> !name.equals("dev.latchkey"))
                .allSatisfy(name -> assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                        .exists());
    }

    @Test
    void adminRoutesHaveOneHome() {
        assertThat(CODE.stream().flatMap(type -> type.getMethods().stream()))
                .filteredOn(
                        route -> route.isAnnotatedWith(Requires.class) || route.isAnnotatedWith(PlatformAdmin.class))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(route.getFullName()).startsWith("dev.latchkey.admin."));
    }

    @Test
    void everyRouteDeclaresExactlyOneAccessRule() {
        List<JavaMethod> routes = CODE.stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                .filter(method -> !method.getOwner().isInterface())
                .toList();

        assertThat(routes)
                .isNotEmpty()
                .allSatisfy(
                        route -> assertThat(Stream.of(Public.class, SignedIn.class, Requires.class, PlatformAdmin.class)
                                        .filter(route::isAnnotatedWith))
                                .as(route.getFullName())
                                .hasSize(1));
    }

    @Test
    void onlyTheGateOpensSessions() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(SigninGate.class)
                .should()
                .callMethod(Sessions.class, "open", Account.class, List.class, DeviceFields.class)
                .check(CODE);
    }

    @Test
    void onlyRepositoriesReachTheDatabase() {
        noClasses()
                .that()
                .haveNameNotMatching(".*Repository(\\$.*)?")
                .and()
                .resideOutsideOfPackages("..platform.db..", "..platform.paging..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.belongToAnyOf(
                                Sql.class, Pager.class, Where.class, EntityManager.class, Connection.class)
                        .or(JavaClass.Predicates.assignableTo(DataSource.class)))
                .check(CODE);
    }

    @Test
    void onlyRepositoriesHoldSql() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .filteredOn(file -> !file.toString().matches(".*(Repository\\.java|platform.(db|paging).*)"))
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(Files.readString(file)).as("%s", file).doesNotContainPattern(SQL));
        }
    }

    @Test
    void noRandomSeedCanBeBakedIntoTheBinary() {
        fields().that()
                .haveRawType(JavaClass.Predicates.assignableTo(Random.class))
                .should()
                .notBeStatic()
                .check(CODE);
    }

    @Test
    void whatTheBinarysBuildMakesReadsNoSettings() {
        assertThat(CODE.stream())
                .filteredOn(type -> type.isAnnotatedWith(Provider.class)
                        || type.isAssignableTo(ObjectMapperCustomizer.class)
                        || type.getMethods().stream()
                                .anyMatch(method -> Stream.of(
                                                ServerRequestFilter.class,
                                                ServerResponseFilter.class,
                                                ServerExceptionMapper.class)
                                        .anyMatch(method::isAnnotatedWith)))
                .isNotEmpty()
                .allSatisfy(
                        type -> assertThat(madeWith(type)).as(type.getName()).doesNotContain(Settings.class.getName()));
    }

    /** A bean with a normal scope is a proxy until its first call, so nothing is made with it. */
    private static Stream<String> madeWith(JavaClass type) {
        if (!type.getPackageName().startsWith("dev.latchkey")
                || type.isAnnotatedWith(ApplicationScoped.class)
                || type.isAnnotatedWith(RequestScoped.class)) {
            return Stream.empty();
        }
        return type.getConstructors().stream()
                .filter(made -> made.isAnnotatedWith(Inject.class)
                        || type.getConstructors().size() == 1)
                .flatMap(made -> made.getRawParameterTypes().stream())
                .flatMap(part -> Stream.concat(Stream.of(part.getName()), madeWith(part)));
    }

    private static int level(JavaClass type) {
        String wing = type.getBaseComponentType().getName().split("[.$]")[2];
        assertThat(WINGS).as("the wing of %s", type.getName()).contains(wing);
        return WINGS.indexOf(wing);
    }
}
