// Posts the answer to the client without waiting for the button.
document.querySelector('#answer').requestSubmit();
