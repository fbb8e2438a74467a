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

    /** Leaves out the JDK's and OkHttp's shared pools, which keep their idle threads for a minute. */
    static Set<Thread> liveThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !(thread instanceof ForkJoinWorkerThread)
                        && !thread.getName().matches("Ok(Http|io) .*"))
                .collect(Collectors.toSet());
    }

    static long openDescriptors() {
        return ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getOpenFileDescriptorCount();
    }

    /** Collects until no more is freed: a newer JDK's cleaner lets go of a closed client only after a collection. */
    static long usedHeap() throws InterruptedException {
        long least = Long.MAX_VALUE;
        while (true) {
            System.gc();
            long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            if (used >= least) {
                return least;
            }
            least = used;
            Thread.sleep(100);
        }
    }

    @Override
    public String toString() {
        return threads.size() + " threads, " + descriptors + " descriptors, " + heap / 1024 + " KB of heap";
    }
}
