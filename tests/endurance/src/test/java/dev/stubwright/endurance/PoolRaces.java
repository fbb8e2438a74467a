package dev.stubwright.endurance;

import dev.stubwright.TransportException;
import dev.stubwright.http.Interceptor;
import dev.stubwright.http.PreparedRequest;
import dev.stubwright.loopback.Fault;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Notes the calls that lose a connection which the server did not close. Under load the JDK's pool now and then takes a
 * response for stray data on an idle connection, and closes it; a bare {@code HttpClient} shows the same.
 */
final class PoolRaces implements Interceptor {
    final Set<Integer> calls = ConcurrentHashMap.newKeySet();

    private final AtomicIntegerArray requests;

    PoolRaces(AtomicIntegerArray requests) {
        this.requests = requests;
    }

    @Override
    public void onFailure(PreparedRequest request, TransportException failure, Duration elapsed) {
        Errand errand = Errand.at(request.uri().getPath());
        boolean unanswered = failure.getMessage().matches(".*received no bytes");
        boolean planned = errand.isFaulted()
                && (errand.fault().isUnanswered() || errand.fault() == Fault.RESET_INSIDE_BODY)
                && (!errand.recovers() || requests.get(errand.id()) == 1);
        if (unanswered && !planned) {
            calls.add(errand.id());
        }
    }
}
