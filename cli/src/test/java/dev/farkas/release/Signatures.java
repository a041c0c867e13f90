package dev.farkas.release;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;

/** Describes a type in lines, so that whatever would break a program that uses it removes a line or adds a duty. */
final class Signatures {
    /** Separates an interface from a method that its implementations must have. */
    static final String DUTY = " requires ";

    private final List<String> lines = new ArrayList<>();

    List<String> lines() {
        return lines;
    }

    void describe(Class<?> type) throws ReflectiveOperationException {
        if (!isVisible(type.getModifiers())) return;
        String name = type.getName();
        lines.add(name);
        add(name, ": " + type.toGenericString().replace(name, "this").replace("sealed ", ""));
        if (type.isInterface() && !type.isSealed()) add(name, ": open");
        for (Type parent : type.getGenericInterfaces()) add(name, ": is " + parent.getTypeName());
        Type parent = type.getGenericSuperclass();
        if (parent != null && parent != Object.class) add(name, ": is " + parent.getTypeName());
        for (Field field : type.getDeclaredFields()) {
            if (!isVisible(field)) continue;
            // The compiler copies a constant's value into the programs that use it.
            boolean constant =
                    Modifier.isStatic(field.getModifiers()) && field.getType().isPrimitive();
            add(
                    name,
                    ": " + field.toGenericString().replace(name + ".", "") + (constant ? " = " + field.get(null) : ""));
        }
        for (Executable constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) add(name, ": " + signature(constructor).replace(name + "(", "new("));
        }
        for (Method method : type.getDeclaredMethods()) {
            if (isVisible(method) && !isOfEveryObject(method)) {
                add(name, ": " + signature(method).replace(name + ".", ""));
            }
        }
        for (Method method : type.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers()) && type.isInterface() && !type.isSealed()) {
                add(name, DUTY + method.getName() + "/" + method.getParameterCount());
            }
        }
        for (Class<?> nested : type.getDeclaredClasses()) describe(nested);
    }

    private void add(String type, String fact) {
        lines.add(type
                + fact.replaceAll(
                        "\\bjava\\.(lang|util|util\\.function)\\.(?=[A-Z])|\\bdev\\.farkas\\.|\\bpublic ", ""));
    }

    private static String signature(Executable member) {
        return member.toGenericString().replaceAll("\\b(final|abstract|default|synchronized) ", "");
    }

    private static boolean isOfEveryObject(Method method) {
        return List.of("equals", "hashCode", "toString").contains(method.getName());
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
