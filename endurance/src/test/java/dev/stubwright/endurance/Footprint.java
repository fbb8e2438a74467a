package dev.stubwright.endurance;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.stubwright.loopback.Eventually;
import java.lang.management.ManagementFactory;
import java.util.Set;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.stream.Collectors;

/** What this process holds. Sockets count among its file descriptors. */
record Footprint(Set<Thread> threads, long descriptors, long heap) {
    /** The footprint once the threads of closed clients and servers have ended. */
    static Footprint atRest() throws InterruptedException {
        Eventually.holds(
                "the threads of clients and servers have ended",
                () -> liveThreads().stream()
                        .noneMatch(thread -> thread.getName().matches("(stubwright|HttpClient|loopback|caller).*")));
        return new Footprint(liveThreads(), openDescriptors(), usedHeap());
    }

    /** Leaves out the JDK's own pools, which keep a thread for each core for up to a minute. */
    static Set<Thread> liveThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !(thread instanceof ForkJoinWorkerThread))
                .collect(Collectors.toSet());
    }

    static long openDescriptors() {
        return ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getOpenFileDescriptorCount();
    }

    static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    @Override
    public String toString() {
        return threads.size() + " threads, " + descriptors + " descriptors, " + heap / 1024 + " KB of heap";
    }
}
