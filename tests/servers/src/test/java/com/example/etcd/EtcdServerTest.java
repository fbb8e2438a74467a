package com.example.etcd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.example.Servers;
import com.example.etcd.model.DeleteRangeRequest;
import com.example.etcd.model.KeyValue;
import com.example.etcd.model.LeaseGrantRequest;
import com.example.etcd.model.PutRequest;
import com.example.etcd.model.RangeRequest;
import com.example.etcd.model.WatchCreateRequest;
import com.example.etcd.model.WatchRequest;
import com.example.etcd.model.WatchResponse;
import dev.stubwright.ApiException;
import dev.stubwright.ItemStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EtcdServerTest {
    private final EtcdClient client =
            EtcdClient.builder().baseUrl(Servers.url("etcd")).build();

    @AfterEach
    void close() {
        client.close();
    }

    @Test
    void putsReadsAndDeletes() {
        put("fruit/a", "apple");
        put("fruit/b", "banana");
        put("fruit/b", "blackberry");
        List<KeyValue> found = client.kv()
                .range(RangeRequest.builder()
                        .key(bytes("fruit/"))
                        .rangeEnd(bytes("fruit0"))
                        .build())
                .send()
                .kvs()
                .orElseThrow();

        assertThat(found).extracting(EtcdServerTest::value).containsExactly("apple", "blackberry");
        assertThat(found.get(1).version()).contains(2L);
        assertThat(client.kv()
                        .deleteRange(DeleteRangeRequest.builder()
                                .key(bytes("fruit/a"))
                                .build())
                        .send()
                        .deleted())
                .contains(1L);
    }

    @Test
    void grantsALeaseWithA64BitId() {
        long id = 9_007_199_254_740_993L;

        assertThat(client.lease()
                        .leaseGrant(LeaseGrantRequest.builder().id(id).ttl(60L).build())
                        .send()
                        .id())
                .contains(id);
        assertThat(client.lease().leaseLeases().send().leases().orElseThrow())
                .extracting(lease -> lease.id().orElseThrow())
                .containsExactly(id);
    }

    @Test
    void readsAnErrorThatIsNotDeclared() {
        ApiException refused = catchThrowableOfType(
                ApiException.class, client.kv().put(PutRequest.builder().build())::send);

        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.body(Map.class).orElseThrow().get("message")).isEqualTo("etcdserver: key is not provided");
    }

    @Test
    void aWatchGivesAPutAsATypedItem() {
        WatchRequest watch = WatchRequest.builder()
                .createRequest(WatchCreateRequest.builder().key(bytes("door")).build())
                .build();

        try (var replies = ItemStream.of(client.watch().watch(watch))) {
            Iterator<WatchResponse> results =
                    replies.stream().map(reply -> reply.result().orElseThrow()).iterator();
            assertThat(results.next().created()).contains(true);
            put("door", "open");

            assertThat(results.next().events().orElseThrow())
                    .extracting(event -> value(event.kv().orElseThrow()))
                    .containsExactly("open");
        }
    }

    private void put(String key, String value) {
        client.kv()
                .put(PutRequest.builder().key(bytes(key)).value(bytes(value)).build())
                .send();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    private static String value(KeyValue pair) {
        return new String(pair.value().orElseThrow(), UTF_8);
    }
}
