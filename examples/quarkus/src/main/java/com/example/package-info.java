/** A page and an API that know Latchkey only as an OpenID Connect provider. */
package com.example;
