@OpenApiClient(value = "shop.yaml", edition = 2)
package com.example.shop;

import dev.stubwright.OpenApiClient;
