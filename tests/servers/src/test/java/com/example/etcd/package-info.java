@OpenApiClient(value = "etcd.json", edition = 2)
package com.example.etcd;

import dev.stubwright.OpenApiClient;
