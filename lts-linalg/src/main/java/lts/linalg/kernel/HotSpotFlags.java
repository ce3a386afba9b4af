package lts.linalg.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Without the C2 compiler, vector code is far slower than scalar code. */
final class HotSpotFlags {
    private HotSpotFlags() {}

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

    private static boolean isOn(HotSpotDiagnosticMXBean vm, String flag) {
        return Boolean.parseBoolean(vm.getVMOption(flag).getValue());
    }
}
