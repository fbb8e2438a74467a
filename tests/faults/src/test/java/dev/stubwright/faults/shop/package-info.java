@OpenApiClient("shop.yaml")
package dev.stubwright.faults.shop;

import dev.stubwright.OpenApiClient;
