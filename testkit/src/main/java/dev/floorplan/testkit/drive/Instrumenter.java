package dev.floorplan.testkit.drive;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Puts a call of {@link Probe} before every decision in the classes that hold a node's logic, data and helpers. */
final class Instrumenter extends ClassVisitor {
    private static final Pattern PROBED = Pattern.compile(".*\\.node\\.(\\w*Machine|\\w*Data|SpecFunctions|Values)");
    private static final String PROBE = Probe.class.getName().replace('.', '/');
    private static final int MAJOR_VERSION = 7;

    private final boolean isMachine;
    private int next;

    private Instrumenter(ClassWriter writer, String className) {
        super(Opcodes.ASM9, writer);
        this.isMachine = className.endsWith("Machine");
        // The numbers must not depend on the order in which classes are loaded.
        this.next = className.hashCode() * 0x85EBCA6B / Probe.STRIDE;
    }

    static byte @Nullable [] instrument(String className, byte @Nullable [] original) {
        if (original == null || !PROBED.matcher(className).matches()) {
            return original;
        }
        // ASM refuses a version that it does not know, though generated code uses nothing newer than Java 17.
        byte[] classFile = original.clone();
        classFile[MAJOR_VERSION] = (byte) Opcodes.V17;
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        new ClassReader(classFile).accept(new Instrumenter(writer, className), 0);
        return writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
        return name.startsWith("<") ? method : new Probing(method);
    }

    private final class Probing extends MethodVisitor {
        Probing(MethodVisitor method) {
            super(Opcodes.ASM9, method);
        }

        @Override
        public void visitCode() {
            super.visitCode();
            probe("reached", "");
        }

        @Override
        public void visitJumpInsn(int opcode, Label label) {
            if (opcode >= Opcodes.IFEQ && opcode <= Opcodes.IF_ICMPLE) {
                operands(opcode >= Opcodes.IF_ICMPEQ, Opcodes.ICONST_0);
                probe("compared", "II");
            } else if (opcode != Opcodes.GOTO) {
                operands(opcode < Opcodes.IFNULL, Opcodes.ACONST_NULL);
                probe("identical", "Ljava/lang/Object;Ljava/lang/Object;");
            }
            super.visitJumpInsn(opcode, label);
        }

        @Override
        public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
            probeSwitch();
            super.visitTableSwitchInsn(min, max, otherwise, labels);
        }

        @Override
        public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
            probeSwitch();
            super.visitLookupSwitchInsn(otherwise, keys, labels);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (isMachine && descriptor.endsWith(")V") && !name.startsWith("<")) {
                probe("reached", "");
            }
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        }

        private void operands(boolean two, int implied) {
            super.visitInsn(two ? Opcodes.DUP2 : Opcodes.DUP);
            if (!two) {
                super.visitInsn(implied);
            }
        }

        private void probeSwitch() {
            super.visitInsn(Opcodes.DUP);
            probe("switched", "I");
        }

        private void probe(String method, String operands) {
            next++;
            super.visitLdcInsn(next * Probe.STRIDE + (isMachine ? Probe.IN_MACHINE : 0));
            super.visitMethodInsn(Opcodes.INVOKESTATIC, PROBE, method, "(" + operands + "I)V", false);
        }
    }
}
