// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// A contract wallet with one owner, which reverts on a signature of the wrong length.
contract SampleWallet {
    address private immutable owner;

    constructor(address owner_) {
        owner = owner_;
    }

    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        require(signature.length == 65);
        address signer = ecrecover(hash, uint8(signature[64]), bytes32(signature[:32]), bytes32(signature[32:64]));
        return signer == owner ? this.isValidSignature.selector : bytes4(0);
    }
}

contract SampleFactory {
    function create(address owner) external returns (address) {
        return address(new SampleWallet{salt: 0}(owner));
    }
}
