package dev.latchkey.web.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.latchkey.support.Contract;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.HttpMethod;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;

/** A route as the compiled code declares it, so that one which the reference hides is found too. */
record Route(String method, String path, List<String> queryNames, boolean readsStream) {
    private static final Path CLASSES = Path.of("target", "classes");
    private static final Path RELEASED = Path.of("src/test/resources/release-1/openapi.yaml");

    /** All but those in release 1's reference, whose examples there take {@link RandomRun} far enough. */
    static List<Route> unreleasedOrHidden() throws IOException {
        List<Route> all = new ArrayList<>();
        try (Stream<Path> files = Files.walk(CLASSES.resolve("dev"))) {
            for (Path file : files.filter(Route::isPackagedClass).toList()) {
                if (Files.readString(file, ISO_8859_1).contains("Ljakarta/ws/rs/Path;")) {
                    Stream.of(load(file).getDeclaredMethods())
                            .flatMap(Route::of)
                            .forEach(all::add);
                }
            }
        }
        assertThat(all.stream().map(Route::toString))
                .containsAll(Contract.OPERATIONS.stream().map(String::valueOf).toList());
        JsonNode released = new YAMLMapper().readTree(RELEASED.toFile()).get("paths");
        return all.stream()
                .filter(route -> !released.path(route.path).has(route.method.toLowerCase(Locale.ROOT)))
                .sorted(Comparator.comparing(Route::path).thenComparing(Route::method))
                .toList();
    }

    Optional<Contract.Operation> documented() {
        return Contract.OPERATIONS.stream()
                .filter(operation -> operation.toString().equals(toString()))
                .findFirst();
    }

    boolean isRead() {
        return method.equals("GET");
    }

    @Override
    public String toString() {
        return method + " " + path;
    }

    private static boolean isPackagedClass(Path file) {
        return file.toString().endsWith(".class") && !file.startsWith(CLASSES.resolve("dev/latchkey/devmode"));
    }

    private static Class<?> load(Path file) {
        String name = CLASSES.relativize(file).toString().replaceFirst("\\.class$", "");
        try {
            return Class.forName(name.replaceAll("[/\\\\]", "."), false, Route.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    private static Stream<Route> of(Method handler) {
        String path = ("/" + pathOn(handler.getDeclaringClass()) + "/" + pathOn(handler))
                .replaceAll("\\{(\\w+):[^}]*}", "{$1}")
                .replaceAll("/+", "/")
                .replaceFirst("(.)/$", "$1");
        List<String> queryNames = Stream.of(handler.getParameters())
                .flatMap(Route::queryNamesOf)
                .sorted()
                .toList();
        boolean readsStream = List.of(handler.getParameterTypes()).contains(InputStream.class);
        return Stream.of(handler.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(verb -> new Route(verb.value(), path, queryNames, readsStream));
    }

    private static String pathOn(AnnotatedElement element) {
        jakarta.ws.rs.Path path = element.getAnnotation(jakarta.ws.rs.Path.class);
        return path == null ? "" : path.value();
    }

    private static Stream<String> queryNamesOf(Parameter parameter) {
        if (!parameter.isAnnotationPresent(BeanParam.class)) {
            return queryName(parameter, parameter.getName());
        }
        return Stream.<Class<?>>iterate(parameter.getType(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .flatMap(field -> queryName(field, field.getName()));
    }

    private static Stream<String> queryName(AnnotatedElement element, String own) {
        return Stream.ofNullable(element.getAnnotation(RestQuery.class))
                .map(query -> query.value().isEmpty() ? own : query.value());
    }
}
