package dev.stubwright.internal.auth;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a credential shares with its copies: above all the refresh token, which only one fetch may spend at a time. */
final class Session {
    /** Each hears of every new refresh token, whichever copy got it. */
    final Set<Consumer<String>> listeners = new CopyOnWriteArraySet<>();

    volatile @Nullable String refreshToken;

    /** The access token that came with a person's login. */
    volatile @Nullable Token first;

    /** The endpoint, scopes and parameters of the password login that the refresh token came from. */
    @Nullable
    List<Object> purpose;

    Session(@Nullable String refreshToken) {
        this.refreshToken = refreshToken;
    }

    /** Takes the refresh token from a server's answer, which may have none. */
    void keep(String issued) {
        if (issued.isEmpty() || issued.equals(refreshToken)) {
            return;
        }
        refreshToken = issued;
        RuntimeException failure = null;
        for (Consumer<String> listener : listeners) {
            try {
                listener.accept(issued);
            } catch (RuntimeException e) {
                failure = failure == null ? e : failure;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
