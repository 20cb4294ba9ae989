package dev.latchkey.signin.signup;

import dev.latchkey.identity.user.Account;

/** Lets someone sign up by an invitation, which proves their address and opens a closed sign-up. */
public interface SignupInvitations {

    /** Refuses unless the token is of an open invitation to this address. It spends nothing. */
    void requireFor(String token, String email);

    /** In the transaction that creates the user, which a refusal undoes. */
    void redeem(String token, Account newUser);
}
