package lts.linalg.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** What the JVM's options tell of the speed of vector code. */
final class HotSpotFlags {
    private HotSpotFlags() {}

    /** Without the C2 compiler, vector code is far slower than scalar code. */
    static boolean favourVectors() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null
                    && isOn(vm, "UseCompiler")
                    && (!isOn(vm, "TieredCompilation")
                            || vm.getVMOption("TieredStopAtLevel").getValue().equals("4"))
                    && !System.getProperty("java.vm.info", "").contains("emulated-client");
        } catch (IllegalArgumentException notHotSpot) {
            return false;
        }
    }

    /** On x86 without AVX2 a vector holds two doubles, whose masks C2 boxes: fits take two or three times as long. */
    static boolean lackAvx2() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return Integer.parseInt(vm.getVMOption("UseAVX").getValue()) < 2;
        } catch (IllegalArgumentException notX86) {
            return false;
        }
    }

    private static boolean isOn(HotSpotDiagnosticMXBean vm, String flag) {
        return Boolean.parseBoolean(vm.getVMOption(flag).getValue());
    }
}
